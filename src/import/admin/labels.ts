import { __, sprintf } from '@wordpress/i18n';

const SOURCE_NAMES: Partial< Record< string, string > > = {
	goodreads: 'Goodreads',
	storygraph: 'StoryGraph',
	flyleaf: 'Flyleaf',
};

export function sourceName( source: string ): string {
	return SOURCE_NAMES[ source ] ?? source;
}

export function rowLabel( line: number ): string {
	/* translators: %d: A row's number in a spreadsheet. */
	return sprintf( __( 'Row %d', 'flyleaf' ), line );
}

import { __, sprintf } from '@wordpress/i18n';

/** Reports a problem that does not stop the import. */
export type Warn = ( message: string ) => void;

/** The file cannot be imported. The message is shown to the user. */
export class ImportError extends Error {}

/** The file's dates can be read with either the day or the month first. */
export class DateOrderNeeded extends ImportError {
	/** An ambiguous date from the file. */
	readonly example: string;

	constructor( example: string, line: number ) {
		super(
			sprintf(
				/* translators: 1: A row's number. 2: A date, such as 03/04/22. */
				__(
					'Row %1$d has the date %2$s, and the file does not settle whether the day or the month comes first.',
					'flyleaf'
				),
				line,
				example
			)
		);
		this.example = example;
	}
}

/** No column is known to hold the titles. */
export class TitleColumnNeeded extends ImportError {
	constructor() {
		super( __( 'Say which column has the books’ titles.', 'flyleaf' ) );
	}
}

/** The encoding that was guessed gives garbled letters. */
export class EncodingNeeded extends ImportError {
	constructor( example: string ) {
		super(
			sprintf(
				/* translators: %s: Garbled letters, such as Ã©. */
				__(
					'The encoding that was guessed garbles some letters, such as “%s”.',
					'flyleaf'
				),
				example
			)
		);
	}
}

import { CheckboxControl } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';

import { findField } from '../../../../book/editor/fields';
import { isAudiobook } from '../../../../book/model/audiobooks';
import {
	fieldText,
	formatDate,
	ratingLabel,
} from '../../../../book/model/format';
import { settings } from '../../../../library/settings';
import { isPrivate, isUnreadDraft } from '../../../selection';
import type { ImportRow } from '../../../types';
import { rowLabel } from '../../labels';

interface Props {
	row: ImportRow;
	/** Why it is not ticked at first. */
	skipReason: string | null;
	isChecked: boolean;
	onToggle: ( isChecked: boolean ) => void;
}

export function PreviewRow( { row, skipReason, isChecked, onToggle }: Props ) {
	const rating = Number( row.book.rating ?? 0 );
	// DataViews bundles its own controls, whose generated IDs clash with core's.
	const id = `flyleaf-import-row-${ row.line }`;
	const notesId = `${ id }-notes`;

	return (
		<div className="flyleaf-dialog__row">
			<CheckboxControl
				__nextHasNoMarginBottom
				id={ id }
				label={ row.book.title }
				aria-describedby={ notesId }
				checked={ isChecked }
				onChange={ onToggle }
			/>
			{ rating > 0 && (
				<span
					className="flyleaf-stars"
					role="img"
					aria-label={ ratingLabel( rating ) }
					style={ { [ '--flyleaf-rating' as string ]: rating } }
				/>
			) }
			<div id={ notesId } className="flyleaf-dialog__notes">
				<p>{ details( row ).join( ' · ' ) }</p>
				{ ! isChecked && skipReason && (
					<p className="is-skipped">{ skipReason }</p>
				) }
				{ isChecked && isUnreadDraft( row ) && (
					<p className="is-draft">
						{ __( 'Imported as a draft', 'flyleaf' ) }
					</p>
				) }
				{ isChecked && isPrivate( row ) && (
					<p className="is-draft">
						{ settings.capabilities.publishPosts
							? __( 'Imported as a private post', 'flyleaf' )
							: __(
									'Private, so imported as a draft with a password',
									'flyleaf'
								) }
					</p>
				) }
				{ row.warnings.map( ( warning, index ) => (
					<p key={ index } className="is-warning">
						<strong>{ rowLabel( row.line ) }</strong> { warning }
					</p>
				) ) }
			</div>
		</div>
	);
}

function details( row: ImportRow ): string[] {
	const { book, date, genres, tags, content, post } = row;
	const day = date && formatDate( date.slice( 0, 10 ) );
	const added = ( text: string ) =>
		/* translators: %s: The date on which a book was added to a reader's library. */
		sprintf( __( 'Added %s', 'flyleaf' ), text );

	return [
		...[
			'status',
			'author',
			'series',
			isAudiobook( book ) ? 'format' : 'length',
		].map( ( name ) => {
			const field = findField( name );
			return field && fieldText( field, book );
		} ),
		day && ( book.finished || post ? day : added( day ) ),
		[ ...genres.map( ( path ) => path.at( -1 ) ), ...tags ].join( ', ' ),
		content && __( 'With your review', 'flyleaf' ),
	].filter( ( detail ): detail is string => !! detail );
}

import { CheckboxControl, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import type { ShelfChange } from '../../actions/shelves';
import { ErrorNotice } from '../../dialog/error-notice';
import { PagedList } from '../../dialog/paged-list';
import { Step, StepButton } from '../../dialog/step';
import { withCount } from '../../dialog/with-count';
import type { Terms } from '../../review';
import { settings } from '../../settings';
import { findProblem, propose, toChanges, type Proposal } from './proposals';

interface Props {
	terms: Terms;
	/** The owner's choices from a try that did not finish. */
	earlier?: Proposal[];
	onSave: ( changes: ShelfChange[], rows: Proposal[] ) => void;
	onClose: () => void;
}

export function ShelfList( { terms, earlier = [], onSave, onClose }: Props ) {
	const [ rows, setRows ] = useState( () =>
		propose( terms, settings.capabilities.createGenres ).map( ( row ) => ( {
			...row,
			...earlier.find( ( { id } ) => id === row.id ),
			shelf: row.shelf,
		} ) )
	);
	const changes = toChanges( rows );
	const genres = changes.filter( ( { isGenre } ) => isGenre ).length;
	const [ error, setError ] = useState< string >();

	const change = ( row: Proposal ) =>
		setRows( rows.map( ( old ) => ( old.id === row.id ? row : old ) ) );

	function save() {
		const problem = findProblem( rows );
		return problem ? setError( problem ) : onSave( changes, rows );
	}

	return (
		<Step
			title={ __( 'Which shelves are genres?', 'flyleaf' ) }
			footer={
				<>
					<span className="flyleaf-dialog__aside" role="status">
						{ withCount( __( 'Genres', 'flyleaf' ), genres ) }
						{ ' · ' }
						{ withCount(
							__( 'Renamed', 'flyleaf' ),
							changes.length - genres
						) }
					</span>
					<StepButton variant="tertiary" onClick={ onClose }>
						{ __( 'Cancel', 'flyleaf' ) }
					</StepButton>
					<StepButton
						variant="primary"
						disabled={ ! changes.length }
						onClick={ save }
					>
						{ __( 'Save', 'flyleaf' ) }
					</StepButton>
				</>
			}
		>
			<p>
				{ __(
					'A ticked shelf becomes a genre, and its old address leads there. The others stay shelves. Give two the same name to join them. You can undo it.',
					'flyleaf'
				) }
			</p>
			<PagedList label={ __( 'Shelves', 'flyleaf' ) } items={ rows }>
				{ ( row ) => <ShelfRow row={ row } onChange={ change } /> }
			</PagedList>
			<ErrorNotice message={ error } />
		</Step>
	);
}

function ShelfRow( {
	row,
	onChange,
}: {
	row: Proposal;
	onChange: ( row: Proposal ) => void;
} ) {
	const { shelf, name, isGenre } = row;
	const id = `flyleaf-shelf-${ shelf.id }`;

	return (
		<div className="flyleaf-shelf" role="group" aria-labelledby={ id }>
			<p id={ id }>
				<strong>{ shelf.name }</strong>{ ' ' }
				<span>
					{ sprintf(
						/* translators: %s: A number of books. */
						_n( '%s book', '%s books', shelf.count, 'flyleaf' ),
						formatNumber( shelf.count )
					) }
				</span>
			</p>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				id={ `${ id }-name` }
				label={ __( 'Name', 'flyleaf' ) }
				hideLabelFromVision
				autoComplete="off"
				maxLength={ 100 }
				value={ name }
				onChange={ ( value ) => onChange( { ...row, name: value } ) }
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				id={ `${ id }-genre` }
				label={ __( 'Genre', 'flyleaf' ) }
				checked={ isGenre }
				onChange={ ( value ) => onChange( { ...row, isGenre: value } ) }
			/>
		</div>
	);
}

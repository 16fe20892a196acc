import { CheckboxControl, TextControl } from '@wordpress/components';
import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { setTerms } from '../../actions/terms';
import { PagedList } from '../../dialog/paged-list';
import { TERM_KEYS, type Review, type Taxonomy } from '../../review';
import { settings } from '../../settings';
import { DialogForm } from '../dialog-form';
import { TermsFailure, useTerms } from '../use-terms';
import { errorIfAllFailed, SelectionLabel } from './form-helpers';

type Props = RenderModalProps< Review > & { taxonomy: Taxonomy };

/** A term's ID, or the name of a new one. */
type Key = number | string;

// Only the boxes that are changed are sent, so each review keeps its other terms.
function TermsForm( { items: reviews, closeModal, taxonomy }: Props ) {
	const [ text, setText ] = useState( '' );
	const [ ticks, setTicks ] = useState( new Map< Key, boolean >() );
	const isGenre = taxonomy === 'category';
	const canCreate = ! isGenre || settings.capabilities.createGenres;
	const loaded = useTerms();
	const terms = loaded?.[ taxonomy ] ?? [];

	const countWith = ( id: Key ) =>
		reviews.filter( ( review ) =>
			review[ TERM_KEYS[ taxonomy ] ].includes( id as number )
		).length;
	const keys = ( isTicked: boolean ) =>
		[ ...ticks.keys() ].filter( ( key ) => ticks.get( key ) === isTicked );

	const typed = text.trim();
	const hasTyped = ( name: string ) =>
		name.toLowerCase().includes( typed.toLowerCase() );
	const added = keys( true ).filter( ( key ) => typeof key === 'string' );
	const isNew = [ ...added, ...terms.map( ( { name } ) => name ) ].every(
		( name ) => name.toLowerCase() !== typed.toLowerCase()
	);
	const rows = [
		...[
			...added,
			...( canCreate && typed && isNew ? [ typed ] : [] ),
		].map( ( name ) => ( {
			id: name,
			/* translators: %s: The name of a genre or a shelf. */
			name: sprintf( __( '%s (new)', 'flyleaf' ), name ),
		} ) ),
		...terms
			// "Uncategorized" comes and goes by itself.
			.filter( ( { id } ) => id !== settings.noGenreId )
			.filter( ( { name } ) => hasTyped( name ) )
			.sort( ( a, b ) => countWith( b.id ) - countWith( a.id ) ),
	];

	const save = () =>
		setTerms( {
			reviews,
			taxonomy,
			add: keys( true ).filter( ( key ) => typeof key === 'number' ),
			addNames: added,
			remove: keys( false ).filter( ( key ) => typeof key === 'number' ),
		} ).then( errorIfAllFailed );

	return (
		<DialogForm
			submitLabel={ __( 'Save', 'flyleaf' ) }
			hasChanges={ ticks.size > 0 }
			canSubmit={ ticks.size > 0 }
			onSubmit={ save }
			onClose={ closeModal }
		>
			<SelectionLabel reviews={ reviews } />
			<TermsFailure />
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				// DataViews bundles its own controls, whose generated IDs clash with core's.
				id="flyleaf-library-term"
				label={
					canCreate
						? __( 'Find or add', 'flyleaf' )
						: __( 'Find', 'flyleaf' )
				}
				help={
					reviews.length > 1 &&
					__(
						'A dash means that only some of these reviews have it. Leave it, and they keep it.',
						'flyleaf'
					)
				}
				autoComplete="off"
				maxLength={ 100 }
				value={ text }
				onChange={ setText }
				onKeyDown={ ( event ) => {
					// Enter ticks what was typed. Saving at once would lose it.
					if ( event.key === 'Enter' && typed ) {
						event.preventDefault();
						const row = rows.find( ( { id, name } ) =>
							isNew
								? id === typed
								: name.toLowerCase() === typed.toLowerCase()
						);
						if ( row ) {
							setTicks( new Map( ticks ).set( row.id, true ) );
							setText( '' );
						}
					}
				} }
			/>
			<div className="flyleaf-library-form__terms">
				{ rows.length ? (
					<PagedList
						key={ typed }
						label={
							isGenre
								? __( 'Genres', 'flyleaf' )
								: __( 'Shelves', 'flyleaf' )
						}
						items={ rows }
					>
						{ ( { id, name } ) => {
							const count = countWith( id );
							const isAll = count === reviews.length;
							return (
								<CheckboxControl
									__nextHasNoMarginBottom
									id={ `flyleaf-term-${ typeof id }-${ encodeURIComponent( id ) }` }
									label={ name }
									checked={ ticks.get( id ) ?? isAll }
									indeterminate={
										! ticks.has( id ) &&
										count > 0 &&
										! isAll
									}
									onChange={ ( isTicked ) =>
										setTicks(
											new Map( ticks ).set( id, isTicked )
										)
									}
								/>
							);
						} }
					</PagedList>
				) : (
					loaded && (
						<p>{ __( 'Nothing to choose from.', 'flyleaf' ) }</p>
					)
				) }
			</div>
		</DialogForm>
	);
}

export const GenresForm = ( props: RenderModalProps< Review > ) => (
	<TermsForm { ...props } taxonomy="category" />
);

export const ShelvesForm = ( props: RenderModalProps< Review > ) => (
	<TermsForm { ...props } taxonomy="post_tag" />
);

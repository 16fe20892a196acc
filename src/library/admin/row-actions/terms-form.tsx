import { CheckboxControl, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { KeyboardEvent } from 'react';

import { setTerms } from '../../actions/reviews';
import { PagedList } from '../../dialog/paged-list';
import { TERM_KEYS, type Taxonomy } from '../../review';
import { settings } from '../../settings';
import { TermsFailure, useTerms } from '../use-terms';
import { ReviewsForm, type FormProps } from './reviews-form';

type Props = FormProps & { taxonomy: Taxonomy };

/** A term's ID, or the name of a new one. */
type Key = number | string;

// Only the boxes that are changed are sent, so each review keeps its other terms.
function TermsForm( { taxonomy, ...props }: Props ) {
	const reviews = props.items;
	const [ text, setText ] = useState( '' );
	const [ ticks, setTicks ] = useState( new Map< Key, boolean >() );
	const isGenre = taxonomy === 'category';
	const canCreate = ! isGenre || settings.capabilities.createGenres;
	const label = isGenre
		? __( 'Genres', 'flyleaf' )
		: __( 'Shelves', 'flyleaf' );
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
	const isTyped = ( name: string ) =>
		name.toLowerCase() === typed.toLowerCase();
	const added = keys( true ).filter( ( key ) => typeof key === 'string' );
	const names = [ ...added, ...terms.map( ( { name } ) => name ) ];
	const isNew = ! names.some( isTyped );
	const newNames = canCreate && typed && isNew ? [ ...added, typed ] : added;
	const rows = [
		...newNames.map( ( name ) => ( {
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

	const tick = ( id: Key, isTicked: boolean ) =>
		setTicks( new Map( ticks ).set( id, isTicked ) );

	// Enter ticks what was typed. Saving at once would lose it.
	function tickOnEnter( event: KeyboardEvent ) {
		if ( event.key === 'Enter' && typed ) {
			event.preventDefault();
			const row = rows.find( ( { id, name } ) =>
				isNew ? id === typed : isTyped( name )
			);
			if ( row ) {
				tick( row.id, true );
				setText( '' );
			}
		}
	}

	function checkbox( { id, name }: ( typeof rows )[ number ] ) {
		const count = countWith( id );
		const isAll = count === reviews.length;
		return (
			<CheckboxControl
				__nextHasNoMarginBottom
				id={ `flyleaf-term-${ typeof id }-${ encodeURIComponent( id ) }` }
				label={ name }
				checked={ ticks.get( id ) ?? isAll }
				indeterminate={ ! ticks.has( id ) && count > 0 && ! isAll }
				onChange={ ( isTicked ) => tick( id, isTicked ) }
			/>
		);
	}

	const save = () =>
		setTerms( {
			reviews,
			taxonomy,
			add: keys( true ).filter( ( key ) => typeof key === 'number' ),
			addNames: added,
			remove: keys( false ).filter( ( key ) => typeof key === 'number' ),
		} );

	return (
		<ReviewsForm
			{ ...props }
			hasChanges={ ticks.size > 0 }
			canSubmit={ ticks.size > 0 }
			onSubmit={ save }
		>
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
				onKeyDown={ tickOnEnter }
			/>
			<div className="flyleaf-library-form__terms">
				{ rows.length ? (
					<PagedList key={ typed } label={ label } items={ rows }>
						{ checkbox }
					</PagedList>
				) : (
					loaded && (
						<p>{ __( 'Nothing to choose from.', 'flyleaf' ) }</p>
					)
				) }
			</div>
		</ReviewsForm>
	);
}

export const GenresForm = ( props: FormProps ) => (
	<TermsForm { ...props } taxonomy="category" />
);

export const ShelvesForm = ( props: FormProps ) => (
	<TermsForm { ...props } taxonomy="post_tag" />
);

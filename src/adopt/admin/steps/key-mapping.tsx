import { Button, SelectControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { bookFields } from '../../../book/editor/fields';
import { formatNumber } from '../../../book/model/format';
import { PagedList } from '../../../library/dialog/paged-list';
import { withCount } from '../../../library/dialog/with-count';
import type { MappedKey, MetaKey } from '../model';

const SCALES = [ 3, 4, 5, 6, 10, 20, 100 ];

interface Props {
	keys: MetaKey[];
	mapping: MappedKey[];
	onChange: ( mapping: MappedKey[] ) => void;
}

// Lets the owner say what each custom field holds. Most are other plugins' settings, so those with no guess are folded away.
export function KeyMapping( { keys, mapping, onChange }: Props ) {
	const entryOf = ( name: string ) =>
		mapping.find( ( { key } ) => key === name );
	const [ likely ] = useState( () =>
		keys.filter( ( { key } ) => entryOf( key ) )
	);
	const [ isOpen, setIsOpen ] = useState( false );
	const others = keys.filter( ( key ) => ! likely.includes( key ) );
	const shown = isOpen ? [ ...likely, ...others ] : likely;

	function setEntry( entry: MappedKey ) {
		const rest = mapping.filter( ( { key } ) => key !== entry.key );
		onChange( [ ...rest, entry ] );
	}

	const title = __( 'Custom fields', 'flyleaf' );

	return (
		<>
			<h3>{ title }</h3>
			<p>
				{ __(
					'If another plugin or theme keeps your books in custom fields, say what each one holds.',
					'flyleaf'
				) }{ ' ' }
				{ others.length > 0 && (
					<Button
						variant="link"
						aria-expanded={ isOpen }
						onClick={ () => setIsOpen( ! isOpen ) }
					>
						{ withCount(
							__( 'All custom fields', 'flyleaf' ),
							keys.length
						) }
					</Button>
				) }
			</p>
			{ shown.length > 0 && (
				<PagedList key={ shown.length } label={ title } items={ shown }>
					{ ( found ) => (
						<KeyRow
							id={ `flyleaf-adopt-key-${ keys.indexOf( found ) }` }
							found={ found }
							entry={ entryOf( found.key ) }
							onChange={ setEntry }
						/>
					) }
				</PagedList>
			) }
		</>
	);
}

interface RowProps {
	id: string;
	found: MetaKey;
	entry?: MappedKey;
	onChange: ( entry: MappedKey ) => void;
}

function KeyRow( { id, found, entry, onChange }: RowProps ) {
	entry ??= { key: found.key, field: '', scale: found.scale };
	const select = {
		__nextHasNoMarginBottom: true,
		hideLabelFromVision: true,
		size: 'compact',
	} as const;

	return (
		<div className="flyleaf-adopt__key">
			<div>
				<strong>{ found.key }</strong>
				<p id={ `${ id }-examples` }>
					{ sprintf(
						/* translators: 1: A number of posts. 2: Some of a custom field's values. */
						_n(
							'In %1$s post: %2$s',
							'In %1$s posts: %2$s',
							found.count,
							'flyleaf'
						),
						formatNumber( found.count ),
						found.examples.join( ' · ' )
					) }
				</p>
			</div>
			<SelectControl
				{ ...select }
				id={ id }
				label={ found.key }
				aria-describedby={ `${ id }-examples` }
				value={ entry.field }
				options={ [
					{ value: '', label: __( 'Leave out', 'flyleaf' ) },
					// A cover's link and its image are read alike.
					...bookFields
						.filter( ( { name } ) => name !== 'cover_id' )
						.map( ( { name, label } ) => ( {
							value: name,
							label,
						} ) ),
					{ value: 'genres', label: __( 'Genres', 'flyleaf' ) },
				] }
				onChange={ ( field ) => onChange( { ...entry, field } ) }
			/>
			{ entry.field === 'rating' && (
				<SelectControl
					{ ...select }
					id={ `${ id }-scale` }
					label={ sprintf(
						/* translators: %s: A custom field's name. */
						__( 'Rating scale of %s', 'flyleaf' ),
						found.key
					) }
					value={ String( entry.scale ) }
					options={ SCALES.map( ( scale ) => ( {
						value: String( scale ),
						label: sprintf(
							/* translators: %s: The highest rating, such as 10. */
							__( 'Out of %s', 'flyleaf' ),
							formatNumber( scale )
						),
					} ) ) }
					onChange={ ( scale ) =>
						onChange( { ...entry, scale: Number( scale ) } )
					}
				/>
			) }
		</div>
	);
}

import { Button, CheckboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { moreHorizontal } from '@wordpress/icons';

import { postTitle, withValue, type Finding, type Values } from '../../model';
import { Cell, cellFields } from './cell';
import { MoreFields, Notes } from './details';

interface Props {
	finding: Finding;
	/** With the owner's corrections. */
	values: Values;
	showsGenres: boolean;
	isChecked: boolean;
	onToggle: ( isChecked: boolean ) => void;
	onChange: ( values: Values ) => void;
}

export function columns(): string[] {
	return [
		__( 'Post', 'flyleaf' ),
		...cellFields.map( ( { label } ) => label ),
		__( 'More', 'flyleaf' ),
	];
}

export function PreviewRow( props: Props ) {
	const { finding, values, showsGenres, isChecked, onToggle, onChange } =
		props;
	const [ isOpen, setIsOpen ] = useState( false );
	// DataViews bundles its own controls, whose generated IDs clash with core's.
	const id = `flyleaf-adopt-${ finding.postId }`;

	return (
		<>
			<tr className="flyleaf-adopt__row">
				<th scope="row">
					<CheckboxControl
						__nextHasNoMarginBottom
						id={ id }
						label={ postTitle( finding ) }
						aria-describedby={ `${ id }-notes` }
						checked={ isChecked }
						onChange={ onToggle }
					/>
				</th>
				{ cellFields.map( ( field ) => (
					<td key={ field.name } className={ `is-${ field.name }` }>
						<Cell
							id={ `${ id }-${ field.name }` }
							field={ field }
							finding={ finding }
							value={ values.book[ field.name ] }
							onChange={ ( value ) =>
								onChange( withValue( values, field, value ) )
							}
						/>
					</td>
				) ) }
				<td>
					<Button
						size="compact"
						icon={ moreHorizontal }
						label={ sprintf(
							/* translators: %s: A post's title. */
							__( 'More details of “%s”', 'flyleaf' ),
							postTitle( finding )
						) }
						aria-expanded={ isOpen }
						onClick={ () => setIsOpen( ! isOpen ) }
					/>
				</td>
			</tr>
			<tr className="flyleaf-adopt__details">
				<td colSpan={ cellFields.length + 2 }>
					<Notes
						id={ `${ id }-notes` }
						finding={ finding }
						book={ values.book }
						genres={ showsGenres ? values.genres : [] }
					/>
					{ isOpen && <MoreFields { ...props } /> }
				</td>
			</tr>
		</>
	);
}

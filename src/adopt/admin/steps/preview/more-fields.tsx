import { FormTokenField } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import {
	FieldControl,
	type Draft,
} from '../../../../book/editor/field-control';
import { bookFields } from '../../../../book/editor/fields';
import type { Book } from '../../../../book/model/book';
import { emptyValue } from '../../../../book/model/field';
import type { Finding, Values } from '../../types';
import { cellFields } from './cell';

interface Props {
	finding: Finding;
	values: Values;
	showsGenres: boolean;
	onChange: ( values: Values ) => void;
}

// The fields without a column. Those with a finding come first.
export function MoreFields( {
	finding,
	values,
	showsGenres,
	onChange,
}: Props ) {
	const [ drafts, setDrafts ] = useState<
		Partial< Record< string, Draft > >
	>( {} );
	const fields = bookFields
		.filter(
			( field ) =>
				! cellFields.includes( field ) &&
				! ( field.name in finding.kept )
		)
		.sort(
			( a, b ) =>
				Number( b.name in finding.book ) -
				Number( a.name in finding.book )
		);
	const change = ( book: Book ) =>
		onChange( { ...values, book: { ...values.book, ...book } } );

	return (
		<div className="flyleaf-adopt__fields">
			{ showsGenres && finding.genres.length > 0 && (
				<FormTokenField
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Genres', 'flyleaf' ) }
					value={ values.genres }
					onChange={ ( genres ) =>
						onChange( { ...values, genres: genres as string[] } )
					}
				/>
			) }
			{ fields.map( ( field ) => (
				<FieldControl
					key={ field.name }
					field={ { ...field, help: '' } }
					value={
						values.book[ field.name ] ?? emptyValue( field.type )
					}
					onChange={ ( value ) =>
						change( { [ field.name ]: value } )
					}
					draft={ drafts[ field.name ] }
					onDraftChange={ ( draft ) =>
						setDrafts( ( others ) => ( {
							...others,
							[ field.name ]: draft,
						} ) )
					}
				/>
			) ) }
		</div>
	);
}

import fc from 'fast-check';
import { isNumericType } from '../../../src/book/model/field';
import type { FieldType } from '../../../src/book/model/field';
import { parseInput, parseValue } from '../../../src/book/model/parse';
import examples from '../../fixtures/book-values.json';

fc.configureGlobal( { seed: 1813, numRuns: 500 } );

const types = [ ...new Set( examples.map( ( { type } ) => type ) ) ];

test.each( examples.filter( ( { invalid } ) => ! invalid ) )(
	'accepts the $type $input',
	( { type, input, value } ) => {
		expect( parseValue( type as FieldType, input ) ).toEqual( {
			valid: true,
			value,
		} );
	}
);

test.each( examples.filter( ( { invalid } ) => invalid ) )(
	'rejects the $type $input',
	( { type, input } ) => {
		expect( parseValue( type as FieldType, input ) ).toEqual( {
			valid: false,
			message: expect.stringMatching( /^Enter / ),
		} );
	}
);

test.each( examples )( 'reads the typed $type $input', ( example ) => {
	const { input, typed } = example;
	const type = example.type as FieldType;
	const asTyped = typed?.error
		? { valid: false, message: typed.error }
		: { valid: true, value: typed?.value };

	expect( parseInput( type, String( input ) ) ).toEqual(
		typed ? asTyped : parseValue( type, input )
	);
} );

test( 'a typed number may be grouped as any of these languages does', () => {
	const locales = fc.constantFrom( 'en', 'de', 'de-CH', 'fr', 'ru' );
	const numbers = fc.integer( { min: 1, max: 999_999_999 } );
	fc.assert(
		fc.property( numbers, locales, ( value, locale ) => {
			expect(
				parseInput( 'pages', value.toLocaleString( locale ) )
			).toEqual( { valid: true, value } );
		} )
	);
} );

test.each( types as FieldType[] )(
	'a parsed %s has its REST type and parses to itself',
	( type ) => {
		const input = fc.oneof(
			fc.string( { unit: 'binary' } ),
			fc.stringMatching( /^[\d .#-]{1,5}$/ ),
			fc.constantFrom( ...examples.map( ( each ) => each.input ) ),
			fc.double(),
			fc.webUrl()
		);
		const values = fc
			.sample( input, 3000 )
			.map( ( each ) => parseValue( type, each ) )
			.flatMap( ( parsed ) => ( parsed.valid && parsed.value ) || [] );

		expect( values ).not.toHaveLength( 0 );
		for ( const value of values ) {
			expect( typeof value ).toBe(
				isNumericType( type ) ? 'number' : 'string'
			);
			expect( parseValue( type, value ) ).toEqual( {
				valid: true,
				value,
			} );
		}
	}
);

test( 'a rating is valid only in quarters up to five', () => {
	fc.assert(
		fc.property( fc.integer( { min: -20, max: 120 } ), ( twentieths ) => {
			expect( parseValue( 'rating', twentieths / 20 ).valid ).toBe(
				twentieths >= 0 && twentieths <= 100 && twentieths % 5 === 0
			);
		} )
	);
} );

test( 'a date is valid only if the month has that day', () => {
	const pad = ( number: number ) => String( number ).padStart( 2, '0' );
	fc.assert(
		fc.property(
			fc.integer( { min: 1000, max: 9999 } ),
			fc.integer( { min: 1, max: 12 } ),
			fc.integer( { min: 27, max: 32 } ),
			( year, month, day ) => {
				const text = `${ year }-${ pad( month ) }-${ day }`;
				expect( parseValue( 'date', text ).valid ).toBe(
					day <= new Date( year, month, 0 ).getDate()
				);
			}
		)
	);
} );

test( 'a duration is the same however it is written', () => {
	fc.assert(
		fc.property( fc.nat( 999 ), fc.nat( 59 ), ( hours, minutes ) => {
			const total = hours * 60 + minutes;
			for ( const text of [
				`${ hours }h ${ minutes }m`,
				`${ hours }h ${ minutes }m ${ minutes }s`,
				`${ hours } hrs and ${ minutes } mins`,
				`${ hours }:${ String( minutes ).padStart( 2, '0' ) }`,
				String( total ),
			] ) {
				expect( parseValue( 'duration', text ) ).toEqual( {
					valid: true,
					value: total || null,
				} );
			}
		} )
	);
} );

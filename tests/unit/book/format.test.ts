import { getSettings, setSettings } from '@wordpress/date';
import type { BookField, FieldType } from '../../../src/book/model/field';
import { fieldHtml, formatNumber } from '../../../src/book/model/format';

const field = ( type: FieldType, template = '' ) =>
	( { name: 'it', type, template } ) as BookField;

const defaults = getSettings();
afterEach( () => setSettings( defaults ) );

test.each< [ FieldType, string | number, string ] >( [
	[ 'pages', 1, '1 page' ],
	[ 'pages', 1225, '1,225 pages' ],
	[ 'year', 1813, '1813' ],
	[ 'year', -700, '700 BCE' ],
	[ 'series', 'Earthsea Cycle', 'Earthsea Cycle #1' ],
	[ 'date', '2024-03-01', 'March 1, 2024' ],
	[ 'text', '<b>&amp;', '&lt;b>&amp;amp;' ],
] )( '%s %s reads as %s', ( type, value, html ) => {
	expect( fieldHtml( field( type ), { it: value, it_position: '1' } ) ).toBe(
		html
	);
} );

test( 'a template takes the value literally, and needs one', () => {
	const translator = field( 'text', 'Translated by %s' );
	expect( fieldHtml( translator, { it: '$$ %s' } ) ).toBe(
		'Translated by $$ %s'
	);
	expect( fieldHtml( translator, {} ) ).toBeNull();
} );

test( 'numbers follow the locale, whatever its suffix', () => {
	setSettings( {
		...defaults,
		l10n: { ...defaults.l10n, locale: 'de_DE_formal' },
	} );
	expect( formatNumber( 4.25 ) ).toBe( '4,25' );
} );

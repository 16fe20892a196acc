/**
 * The editor's side of the fixtures that tests/php/book/class-editor-parity-test.php also runs.
 */
import { TextEncoder } from 'node:util';
import { getSettings, setSettings } from '@wordpress/date';
import { renderToString, createElement } from '@wordpress/element';
import { Cover } from '../../../src/book/editor/cover';
import { plainTitle } from '../../../src/book/editor/plain-text';
import { bindingValue } from '../../../src/book/model/binding';
import type { BindingArgs } from '../../../src/book/model/binding';
import { splitAuthors } from '../../../src/book/model/authors';
import { emptyValue, inputMode } from '../../../src/book/model/field';
import type { BookField, FieldType } from '../../../src/book/model/field';
import { shapeOf } from '../../../src/book/model/cover-image';
import { parseValue } from '../../../src/book/model/parse';
import { splitTitle, titleHtml } from '../../../src/book/model/titles';
import titles from '../../fixtures/book-titles.json';
import authors from '../../fixtures/book-authors.json';
import bindings from '../../fixtures/book-bindings.json';
import covers from '../../fixtures/book-covers.json';
import shapes from '../../fixtures/cover-shapes.json';
import types from '../../fixtures/book-field-types.json';

const FIELDS = [
	{ name: 'title', type: 'text' },
	{ name: 'author', type: 'text' },
	{ name: 'publisher', type: 'text' },
	{ name: 'translator', type: 'text', template: 'Translated by %s' },
	{ name: 'words', type: 'integer' },
	{ name: 'length', type: 'pages' },
	{ name: 'year', type: 'year' },
	{ name: 'rating', type: 'rating' },
	{ name: 'finished', type: 'date' },
	{ name: 'series', type: 'series' },
	{ name: 'buy_url', type: 'url' },
	{ name: 'duration', type: 'duration' },
	{ name: 'status', type: 'status' },
	{ name: 'earlier_reads', type: 'dates' },
] as BookField[];

const parse = ( html: string ) =>
	new DOMParser().parseFromString( html, 'text/html' ).body;

// jsdom lacks it.
Object.assign( globalThis, { TextEncoder } );

const defaults = getSettings();

test.each( authors )( 'splits the authors $input', ( { input, names } ) => {
	expect( splitAuthors( input ) ).toEqual( names );
} );

test.each( shapes )(
	'calls $width × $height $shape',
	( { width, height, shape } ) => {
		expect( shapeOf( width, height ) ).toBe( shape );
	}
);

test.each( types )( 'describes the type $type', ( example ) => {
	const type = example.type as FieldType;
	const parsed = parseValue( type, '?' );

	expect( emptyValue( type ) ).toBe( example.empty );
	expect( inputMode( type ) ).toBe( example.inputMode );
	expect( parsed.valid ? null : parsed.message ).toBe(
		example.pickerError ?? example.error
	);
} );

test.each( bindings )( 'binds $args on $fields', ( example ) => {
	const { fields, args, text, numberFormat, dateFormat = 'F j, Y' } = example;
	// West of Greenwich, where midnight UTC is the day before.
	setSettings( {
		...defaults,
		formats: { ...defaults.formats, date: dateFormat },
		timezone: { ...defaults.timezone, offset: -8 },
	} );
	globalThis.flyleafNumberFormat = numberFormat && {
		...numberFormat,
		thousands_sep: numberFormat.thousands_sep.replace( '&nbsp;', '\u00a0' ),
	};
	const value = ( attribute: string ) =>
		bindingValue(
			FIELDS.find( ( { name } ) => name === args.key ),
			args as BindingArgs,
			attribute,
			{ book: fields, postTitle: 'Why We Can’t Wait' }
		);
	const html = value( 'content' );
	const body = html === null ? null : parse( html );

	expect( value( 'alt' ) ).toBe( text );
	expect( body && body.textContent ).toBe( text );
	expect(
		body?.querySelector( '.flyleaf-stars' )?.getAttribute( 'style' )
	).toBe( example.stars && `--flyleaf-rating:${ example.stars }` );
	expect( args.key === 'buy_url' ? value( 'url' ) : text ).toBe(
		example.url ?? text
	);
} );

test.each( covers )( 'draws the cover of $postTitle', ( example ) => {
	const { postTitle, author, url = '' } = example;
	const title = plainTitle( postTitle );
	const cover = parse(
		renderToString( createElement( Cover, { title, author, url } ) )
	).querySelector( '[role=img]' )!;
	const part = ( name: string ) =>
		cover.querySelector( `.flyleaf-cover__${ name }` );

	expect( cover.className ).toBe( example.className );
	expect( cover.getAttribute( 'aria-label' ) ).toBe( example.label );
	expect( part( 'title' )?.textContent ).toBe( example.title );
	expect( part( 'author' )?.textContent ).toBe( example.authors ?? author );
	expect( part( 'image' )?.getAttribute( 'src' ) ).toBe( example.url );
} );

test.each( titles )( 'finds the subtitle of $title', ( example ) => {
	const { title, series, parts = [ title, '' ] } = example;
	const html = titleHtml( title, splitTitle( title, series ) );

	expect( splitTitle( title, series ) ).toEqual( parts );
	expect( parse( html ).textContent ).toBe( title );
	expect( html ).toBe( example.html ?? html );
} );

import { describe, expect, it } from '@jest/globals';
import { catalogue } from '../../../tools/i18n/catalogue';
import { readPhp } from '../../../tools/i18n/php';
import { readTypeScript } from '../../../tools/i18n/typescript';

describe.each( [
	[ 'PHP', ( code: string ) => readPhp( `<?php ${ code }` ) ],
	[ 'TypeScript', ( code: string ) => readTypeScript( code, 'file.tsx' ) ],
] )( 'finding strings in %s', ( _language, read ) => {
	it( 'reads text, plural and context, in our domain only', () => {
		expect(
			read( `
				__( 'It\\'s “here”', 'flyleaf' );
				show( _x( "Two\\nlines", 'poem', 'flyleaf' ) );
				_n( 'A book', 'Books', count( $all ), 'flyleaf' );
				_nx( 'A page', 'Pages', 2, 'paper', 'flyleaf' );
				__( 'Core' );
				__( 'Theirs', 'other' );
				// __( 'Commented out', 'flyleaf' );
			` )
		).toEqual( [
			{ text: "It's “here”" },
			{ text: 'Two\nlines', context: 'poem' },
			{ text: 'A book', plural: 'Books' },
			{ text: 'A page', plural: 'Pages', context: 'paper' },
		] );
	} );

	it( "gives a translators' comment to the message that it explains", () => {
		expect(
			read( `
				/* translators: %s: A title. */
				$a = $none ? __( 'Cover', 'flyleaf' ) : sprintf( __( 'Cover of %s', 'flyleaf' ), __( 'By %s', 'flyleaf' ) );
				// translators: A verb.
				$b = __( 'Sort', 'flyleaf' );
				$c = __( 'Plain', 'flyleaf' );
				/*
				 * translators: On two
				 * lines.
				 */
				$d = __( 'Long', 'flyleaf' );
				// translators: Too far away.

				// Not for translators.
				$e = __( 'Last', 'flyleaf' );
			` ).map( ( { text, comment } ) => [ text, comment ] )
		).toEqual( [
			[ 'Cover', undefined ],
			[ 'Cover of %s', 'translators: %s: A title.' ],
			[ 'By %s', undefined ],
			[ 'Sort', 'translators: A verb.' ],
			[ 'Plain', undefined ],
			[ 'Long', 'translators: On two lines.' ],
			[ 'Last', undefined ],
		] );
	} );

	it( 'refuses text that is only known when the code runs', () => {
		expect( () => read( "\n__( $title, 'flyleaf' );" ) ).toThrow(
			'Line 2: the text of __() must be a plain string.'
		);
	} );
} );

it( 'finds strings inside markup', () => {
	expect(
		readPhp(
			"<p title=\"<?php esc_attr_e( 'A', 'flyleaf' ); ?>\"><?php echo esc_html_x( 'B', 'grade', 'flyleaf' ); ?></p>"
		)
	).toEqual( [ { text: 'A' }, { text: 'B', context: 'grade' } ] );
	expect(
		readTypeScript(
			"<p title={ __( 'A', 'flyleaf' ) }>{ /* translators: A grade. */ __( 'B', 'flyleaf' ) }</p>",
			'file.tsx'
		)
	).toEqual( [
		{ text: 'A' },
		{ text: 'B', comment: 'translators: A grade.' },
	] );
} );

describe( 'the catalogue', () => {
	it( 'joins uses of one text and keeps contexts apart', () => {
		expect(
			catalogue( [
				{ text: 'Book', file: 'a.php', comment: 'A noun.' },
				{ text: 'Book', file: 'a.php', context: 'verb' },
				{ text: 'Book', file: 'b.ts', comment: 'A noun.' },
			] )
		).toEqual( [
			{
				text: 'Book',
				files: [ 'a.php', 'b.ts' ],
				comments: [ 'A noun.' ],
			},
			{ text: 'Book', context: 'verb', files: [ 'a.php' ], comments: [] },
		] );
	} );

	it( 'refuses one text with two plurals', () => {
		expect( () =>
			catalogue( [
				{ text: 'Book', plural: 'Books', file: 'a.php' },
				{ text: 'Book', file: 'b.ts' },
			] )
		).toThrow( '"Book" has different plurals in a.php, b.ts.' );
	} );
} );

/**
 * The browser's side of the fixtures that tests/php/search/class-browser-parity-test.php also runs.
 */
import { registerBlockType } from '@wordpress/blocks';
import { createElement, renderToString } from '@wordpress/element';
import { registerFilterBlocks } from '../../../src/search/filters/register';
import { FilterSettings } from '../../../src/search/filters/settings';
import { searchMode } from '../../../src/search/instant/editor/search-mode';
import { mergeUrls } from '../../../src/search/instant/lazy/urls';
import filters from '../../fixtures/filter-blocks.json';
import links from '../../fixtures/filter-links.json';
import modes from '../../fixtures/search-modes.json';

jest.mock( '@wordpress/block-editor', () => ( { InspectorControls: 'div' } ) );
jest.mock( '@wordpress/blocks', () => ( { registerBlockType: jest.fn() } ) );
jest.mock( '@wordpress/core-data', () => ( {} ) );
jest.mock( '@wordpress/components', () => ( {
	PanelBody: 'div',
	RangeControl: 'input',
	TextControl: 'input',
} ) );

test( 'the editor has each filter block, and offers as many terms as it lists', () => {
	registerFilterBlocks();
	const props = { attributes: { label: '', limit: 20 } };

	expect(
		jest.mocked( registerBlockType ).mock.calls.map( ( [ name ] ) => name )
	).toEqual( filters.names );
	expect(
		renderToString( createElement( FilterSettings, props as never ) )
	).toContain( `max="${ filters.maxTerms }"` );
} );

test.each( modes )( 'a Search block in $parents', ( { parents, mode } ) => {
	const getBlockName = ( id: string ) =>
		id.endsWith( 'loop' ) ? 'core/query' : `core/${ id }`;
	const editor = {
		getBlockName,
		getBlockAttributes: ( id: string ) => ( {
			enhancedPagination: id === 'live-loop',
		} ),
		getBlockParentsByBlockName: ( _: string, names: string[] ) =>
			parents.filter( ( id ) => names.includes( getBlockName( id ) ) ),
	};

	expect( searchMode( ( () => editor ) as never, 'search' ) ).toBe( mode );
} );

test.each( links )(
	'two quick clicks on $clicks end where two slow ones do',
	( { taxonomy, shown, clicks, result } ) => {
		const url = ( slugs: string[] ) =>
			slugs.length
				? `https://example.org/?query-1-${ taxonomy }=${ slugs.map( encodeURIComponent ).join() }`
				: 'https://example.org/';
		const chosen = shown ? shown.split( ',' ) : [];
		const [ first, second ] = clicks.map( ( slug ) =>
			url(
				chosen.includes( slug )
					? chosen.filter( ( other ) => other !== slug )
					: [ ...chosen, slug ]
			)
		);

		expect( mergeUrls( second, url( chosen ), first ) ).toBe(
			url( result?.split( ',' ) ?? [] )
		);
	}
);

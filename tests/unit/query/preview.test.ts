/**
 * The editor asks for the posts that the site shows. class-preview-parity-test.php
 * runs the same loops, and these same requests, in WordPress.
 */
import { isDeepStrictEqual } from 'node:util';
import type {
	Loop,
	Select,
} from '../../../src/query/editor/preview/page-loops';
import { getPreviewPostIds } from '../../../src/query/editor/preview/posts';
import { buildPreviewQuery } from '../../../src/query/editor/preview/preview-query';
import pages from '../../fixtures/loop-previews.json';

jest.mock( '@wordpress/block-editor', () => ( {} ) );
jest.mock( '@wordpress/components', () => ( {} ) );
jest.mock( '@wordpress/core-data', () => ( {} ) );

const DEFAULTS = {
	postType: 'post',
	perPage: 4,
	order: 'desc',
	orderBy: 'date',
	sticky: '',
};

test.each( pages )( '$name', ( { loops } ) => {
	const blocks = loops.map( ( { attributes } ) => ( {
		flyleafLoop: {},
		...attributes,
		query: { ...DEFAULTS, ...attributes.query },
	} ) );
	const getEntityRecords = jest.fn( ( _kind, _name, sent ) =>
		loops
			.find( ( { request } ) => isDeepStrictEqual( request, sent ) )
			?.shown.map( ( id ) => ( { id } ) )
	);
	// A loop and its Post Template both go by the loop's index.
	const select = ( () => ( {
		getBlocksByName: () => Object.keys( blocks ),
		getBlockParentsByBlockName: ( id: string, name: string ) =>
			name === 'core/query' ? [ id ] : [],
		getBlockAttributes: ( id: string ) => blocks[ Number( id ) ],
		getEntityRecords,
	} ) ) as unknown as Select;

	for ( const [ index, { query, flyleafLoop } ] of blocks.entries() ) {
		const loop = { clientId: `${ index }`, query, settings: flyleafLoop };
		getPreviewPostIds(
			select,
			buildPreviewQuery( select, loop as Loop, { templateSlug: 'home' } )
		);

		expect( getEntityRecords.mock.lastCall?.[ 2 ] ).toStrictEqual(
			loops[ index ].request
		);
	}
} );

import fc from 'fast-check';

import { openSheet, readSheet } from '../../../src/import/read';
import { newImportId, sendRows } from '../../../src/import/send';
import type { Transport } from '../../../src/import/send';
import { Site } from '../../../tools/site';
import { expect, test } from '../support';

const AWKWARD = [ 'Emma', 'é', '雪', '📚', '=', '+', '-', '@', "'", '"', ',', ';', '\\', '&', '&amp;', '<i>', ' > ', '0', ' ', '\t', '\n', '\r\n' ]; // prettier-ignore

const text = fc.string( { unit: fc.constantFrom( ...AWKWARD ), maxLength: 5 } );
const maybe = ( ...values: unknown[] ) => fc.constantFrom( '', ...values );
const names = fc.uniqueArray(
	fc.constantFrom(
		'C',
		'C++',
		'2019',
		'R&B, soul',
		'a > b',
		'=x',
		"it's",
		'a\\b'
	),
	{ maxLength: 3 }
);

const review = fc.record( {
	post_title: fc.oneof( text, fc.constant( 'Emma' ) ),
	post_content: text.map( ( words ) => `${ words }<p>Text.</p>` ),
	post_excerpt: text,
	post_password: maybe( '', '=secret' ),
	post_status: fc.constantFrom(
		'publish',
		'publish',
		'draft',
		'pending',
		'private'
	),
	post_date: fc.constantFrom(
		'2019-04-03 00:00:00',
		'2024-10-30 23:59:01',
		'2999-01-01 12:00:00'
	),
	comment_status: fc.constantFrom( 'open', 'closed' ),
	isSticky: fc.boolean(),
	isImported: fc.boolean(),
	genre: names,
	shelves: names,
	book: fc.record( {
		title: text,
		author: fc.oneof( text, fc.constant( 'Jane Austen' ) ),
		series: text,
		series_position: maybe( '2', '0.5', '1-3' ),
		rating: fc
			.integer( { min: 1, max: 20 } )
			.map( ( quarters ) => quarters / 4 ),
		length: maybe( 1, 1225 ),
		isbn: maybe( '', '9780553383041', '9791090636071' ),
		year: maybe( -700, 1813 ),
		finished: maybe( '2022-04-03' ),
		status: maybe( 'reading', 'to-read', 'did-not-finish' ),
		earlier_reads: maybe( '2001-02-03', '2001-02-03,2004-05-06' ),
		duration: maybe( 45, 1970 ),
		narrator: text,
		contributors: text,
		source: text,
		content_warnings: text,
		buy_url: maybe( 'https://example.com/?a=1&b=é' ),
	} ),
} );

const WRITE = `
	foreach ( $reviews as $review ) {
		$id = wp_insert_post( wp_slash( $review ) );
		foreach ( $review['book'] as $name => $value ) {
			update_post_meta( $id, "flyleaf_book_$name", wp_slash( $value ) );
		}
		$term = fn( $taxonomy, $name, $parent ) => ( $made = wp_insert_term( wp_slash( $name ), $taxonomy, compact( 'parent' ) ) ) instanceof WP_Error ? (int) $made->get_error_data() : $made['term_id'];
		wp_set_post_categories( $id, array_filter( array( array_reduce( $review['genre'], fn( $parent, $name ) => $term( 'category', $name, $parent ), 0 ) ) ) );
		wp_set_post_tags( $id, array_map( fn( $name ) => $term( 'post_tag', $name, 0 ), $review['shelves'] ) );
		$review['isSticky'] && stick_post( $id );
		$review['isImported'] && add_post_meta( $id, '_flyleaf_import', 'an-import' );
		$review['isImported'] && $review['book']['status'] && add_post_meta( $id, '_flyleaf_undated_read', 1 );
	}`;

// Read without the export's own code.
const DESCRIBE = `
	$path = fn( $term ) => get_term_parents_list( $term->term_id, $term->taxonomy, array( 'link' => false ) );
	$terms = function ( $post, $taxonomy ) use ( $path ) {
		$paths = array_map( $path, wp_get_object_terms( $post->ID, $taxonomy ) );
		sort( $paths, SORT_STRING );
		return $paths;
	};
	echo wp_json_encode( array_map( fn( $post ) => array(
		wp_array_slice_assoc( $post->to_array(), array( 'post_title', 'post_content', 'post_excerpt', 'post_password', 'post_status', 'post_date', 'comment_status' ) ),
		$post->post_title ? $post->post_name : '',
		array_filter( get_post_meta( $post->ID ), fn( $key ) => str_starts_with( $key, 'flyleaf_book_' ), ARRAY_FILTER_USE_KEY ),
		$terms( $post, 'category' ),
		$terms( $post, 'post_tag' ),
		is_sticky( $post->ID ),
		! $post->_flyleaf_import || $post->_flyleaf_hand_written,
		$post->_flyleaf_undated_read,
	), get_posts( array( 'post_status' => 'any', 'numberposts' => -1, 'orderby' => 'ID', 'order' => 'ASC' ) ) ) );`;

const EMPTY = `
	array_map( fn( $id ) => wp_delete_post( $id, true ), get_posts( 'post_status=any&numberposts=-1&fields=ids' ) );
	foreach ( get_terms( array( 'taxonomy' => array( 'category', 'post_tag' ), 'hide_empty' => false ) ) as $term ) {
		wp_delete_term( $term->term_id, $term->taxonomy );
	}`;

const withJson = ( name: string, value: unknown ) =>
	`$${ name } = json_decode( base64_decode( '${ Buffer.from( JSON.stringify( value ) ).toString( 'base64' ) }' ), true );`;

test( 'an export imported into an empty site gives the same library @full', async ( {
	site: { settings },
	problems,
} ) => {
	test.slow();
	const site = await Site.create( {
		wp: settings.wp,
		db: settings.db,
		demo: false,
	} );
	await site.start();
	problems.watchSite( site );

	const json = async ( code: string ) =>
		JSON.parse( await site.runPhp( code ) );
	const transport: Transport = ( path, method, data ) =>
		json( `${ withJson( 'data', JSON.stringify( data ) ) }
			$request = new WP_REST_Request( '${ method }', '${ path }' );
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( $data );
			echo wp_json_encode( rest_do_request( $request )->get_data() );` );

	try {
		const reviews = fc.sample( review, { seed: 5, numRuns: 60 } );
		await site.runPhp( withJson( 'reviews', reviews ) + WRITE );
		const before = await json( DESCRIBE );
		expect( before ).toHaveLength( reviews.length );

		const file = await site.runPhp(
			'echo implode( "", iterator_to_array( Flyleaf\\Import\\Export\\csv_lines(), false ) );'
		);
		const { source, rows } = readSheet( openSheet( Buffer.from( file ) ), {
			fields: await json(
				'echo wp_json_encode( Flyleaf\\Book\\fields_for_scripts() );'
			),
		} );
		expect( rows.flatMap( ( { warnings } ) => warnings ) ).toEqual( [] );
		const send = () =>
			sendRows( transport, {
				source,
				rows,
				status: 'publish',
				importId: newImportId(),
			} );

		await site.runPhp( EMPTY );
		await send();
		expect( await json( DESCRIBE ) ).toEqual( before );

		await send();
		expect( await json( DESCRIBE ) ).toEqual( before );
	} finally {
		await site.stop();
	}
} );

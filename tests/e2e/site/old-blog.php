<?php
/**
 * Fills a site with eight years of an ordinary blog. It calls nothing of Flyleaf's, so it runs under any theme.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

require_once ABSPATH . 'wp-admin/includes/image.php';

( static function (): void {
	$picture = static function ( int $number ): int {
		$image = imagecreatetruecolor( 1100, 700 );
		imagefill( $image, 0, 0, 0x9fc3dd - $number * 0x081004 );
		imagefilledellipse( $image, 150 + $number * 190, 220, 180, 180, 0xf6dc8c );
		imagefilledellipse( $image, 400, 760, 1700, 620, 0x4d7350 + $number * 0x100400 );
		$file = wp_upload_dir()['path'] . "/hill-$number.jpg";
		imagejpeg( $image, $file );

		$id = wp_insert_attachment(
			array(
				'post_title'     => "Hill $number",
				'post_excerpt'   => "The hill, at stop $number of the walk",
				'post_mime_type' => 'image/jpeg',
				'meta_input'     => array( '_wp_attachment_image_alt' => "A green hill, view $number" ),
			),
			$file
		);
		wp_update_attachment_metadata( $id, wp_generate_attachment_metadata( $id, $file ) );
		return $id;
	};
	$add     = static fn( string $slug, string $title, string $content, array $post = array() ): int => wp_insert_post(
		wp_slash(
			$post + array(
				'post_name'    => $slug,
				'post_title'   => $title,
				'post_content' => $content,
				'post_status'  => 'publish',
			)
		)
	);

	$pictures = array_map( $picture, range( 1, 4 ) );
	$image    = static fn( int $index, string $size, string $classes = '' ): string => sprintf(
		'<img class="%s size-%s wp-image-%d" src="%s" width="%d" height="%d" alt="A green hill" />',
		$classes,
		$size,
		$pictures[ $index ],
		...wp_get_attachment_image_src( $pictures[ $index ], $size )
	);
	$text     = 'We left before the kettle had cooled and took the lane past the allotments, where somebody had already been at the beans. By the second stile it was raining, and by the third it had thought better of it.';
	$address  = 'https://example.com/' . str_repeat( 'averylongaddress', 8 );

	foreach ( range( 1, 24 ) as $number ) {
		$add(
			"walk-$number",
			"Notes from walk $number",
			$text,
			array(
				'post_date'  => sprintf( '%d-%02d-10 09:00:00', 2012 + intdiv( $number, 3 ), 1 + $number % 3 * 4 ),
				'tags_input' => array( 'walks' ),
				'meta_input' => $number % 2 ? array( '_thumbnail_id' => $pictures[ $number % 4 ] ) : array(),
			)
		);
	}

	$classic = $add(
		'classic',
		'A wet week in the hills',
		implode(
			"\n\n",
			array(
				$image( 0, 'medium', 'alignleft' ) . "$text $text",
				'<!--more-->',
				'[caption align="alignright" width="300"]' . $image( 1, 'medium' ) . ' The view from the second stile[/caption]',
				"$text $text",
				'<h2>What it cost</h2>',
				'<table><thead><tr><th>Day</th><th>From</th><th>Destination</th><th>Kilometres</th><th>Weather</th><th>Accommodation</th></tr></thead><tbody><tr><td>Monday</td><td>Home</td><td>Netherbridge</td><td>14</td><td>Drizzle</td><td>Bunkhouse</td></tr><tr><td>Wednesday</td><td>Netherbridge</td><td>Overwater</td><td>22</td><td>Thunderstorms</td><td>Tent</td></tr></tbody></table>',
				"<blockquote>Take the left fork, whatever the sign says.\n<cite>A note on the gate</cite></blockquote>",
				"The map is at <a href=\"$address\">$address</a>.",
				'<pre>route --from home --to overwater --avoid bogs --avoid bulls --prefer pubs --units kilometres</pre>',
				'[caption align="aligncenter" width="1024"]' . $image( 2, 'large' ) . ' Wider than the column[/caption]',
				$image( 3, 'full', 'alignnone' ),
				'<iframe title="A map" width="800" height="200" srcdoc="A map"></iframe>',
				'<dl><dt>Stile</dt><dd>Steps over a wall.</dd></dl><hr />',
				'[gallery ids="' . implode( ',', $pictures ) . '"]',
				$image( 0, 'thumbnail', 'alignright' ) . 'Home again.',
			)
		),
		array(
			'tags_input' => array( 'walks', 'rain' ),
			'meta_input' => array( '_thumbnail_id' => $pictures[1] ),
		)
	);

	$parent = 0;
	foreach ( array( 'Which fork did you take?', 'The left one.', "It is marked here: $address", 'That map is older than the bridge.', $text ) as $depth => $comment ) {
		$parent = wp_insert_comment(
			array(
				'comment_post_ID' => $classic,
				'comment_parent'  => $parent,
				'comment_author'  => $depth % 2 ? 'The walker' : 'A reader',
				'comment_content' => $comment,
			)
		);
	}

	$figures = array_map( fn( int $index ): string => "<!-- wp:image {\"id\":$pictures[$index]} --><figure class=\"wp-block-image\">{$image( $index, 'large' )}<figcaption class=\"wp-element-caption\">On the way up</figcaption></figure><!-- /wp:image -->", range( 0, 2 ) );
	$add( 'gallery', 'Three views', '<!-- wp:gallery --><figure class="wp-block-gallery has-nested-images columns-default is-cropped">' . implode( '', $figures ) . '</figure><!-- /wp:gallery -->' );
	$add( 'split', 'The long way round', "First leg. $text<!--nextpage-->Second leg. $text<!--nextpage-->Third leg. $text" );
	$add( 'untitled', '', "Too short for a title. $text" );
	$add( 'protected', 'For the family', 'The key is under the marmalade.', array( 'post_password' => 'boots' ) );
	stick_post( $add( 'sticky', 'Start here', $text, array( 'post_date' => '2011-03-01 09:00:00' ) ) );

	$page   = array( 'post_type' => 'page' );
	$routes = $add( 'routes', 'Routes', $text, $page );
	$north  = $add( 'north', 'North', $text, $page + array( 'post_parent' => $routes ) );
	$add( 'overwater', 'Overwater', $text, $page + array( 'post_parent' => $north ) );

	update_option( 'show_on_front', 'page' );
	update_option( 'page_on_front', $add( 'welcome', 'Welcome', $image( 0, 'medium', 'alignright' ) . $text, $page ) );
	update_option( 'page_for_posts', $add( 'journal', 'Journal', '', $page ) );
} )();

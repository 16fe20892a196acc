<?php
/**
 * Posts > Library: the admin page and its assets.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library;

use function Flyleaf\Book\enqueue_stars_style;
use function Flyleaf\Book\fields_for_scripts;
use function Flyleaf\Book\symbols_for_scripts;
use function Flyleaf\Library\Pages\can_add_pages;
use function Flyleaf\Library\Rest\can_sort_shelves;
use function Flyleaf\Library\Terms\can_create_terms;
use function Flyleaf\Library\Terms\uncategorized_id;
use function Flyleaf\Shared\built_asset;
use function Flyleaf\Shared\enqueue_script;
use function Flyleaf\Shared\enqueue_style;

const PAGE = 'flyleaf-library';

const STYLES = array(
	'book/css/cover.css',
	'book/editor/editor.css',
	'library/admin/screen.css',
	'library/dialog/dialog.css',
	'library/admin/next-steps/next-steps.css',
	'library/admin/shelves/shelves.css',
);

/**
 * Adds the page below All Posts.
 */
function add_page(): void {
	add_posts_page( __( 'Library', 'flyleaf' ), __( 'Library', 'flyleaf' ), 'edit_posts', PAGE, __NAMESPACE__ . '\print_page', 1 );
}

/**
 * Prints the script's root element. Core moves admin notices to just after the `<hr>`.
 */
function print_page(): void {
	echo '<div class="wrap flyleaf-library"><hr class="wp-header-end"><div id="flyleaf-library">';
	printf( '<h1>%s</h1>', esc_html__( 'Library', 'flyleaf' ) );
	wp_admin_notice(
		esc_html__( 'The Library needs JavaScript.', 'flyleaf' ),
		array(
			'type'               => 'error',
			'additional_classes' => array( 'inline', 'hide-if-js' ),
		)
	);
	echo '</div></div>';
}

/**
 * Loads the script and its styles, on this page only.
 */
function enqueue_assets( mixed $hook_suffix ): void {
	$asset = 'posts_page_' . PAGE === $hook_suffix ? built_asset( 'library/admin' ) : null;
	if ( ! $asset ) {
		return;
	}

	// For choosing a cover in Edit details.
	wp_enqueue_media();
	enqueue_script(
		'library/admin',
		array(
			'flyleafBookFields'    => fields_for_scripts(),
			'flyleafRatingSymbols' => symbols_for_scripts(),
			'flyleafLibrary'       => settings(),
		)
	);

	wp_enqueue_style( 'flyleaf-library-dataviews', get_theme_file_uri( 'build/library/admin.css' ), array( 'wp-components' ), $asset['version'] );
	wp_style_add_data( 'flyleaf-library-dataviews', 'rtl', 'replace' );
	enqueue_stars_style();
	foreach ( STYLES as $file ) {
		enqueue_style( $file );
	}

	// Lets other features enqueue their scripts after this one. See extensions.ts.
	do_action( 'flyleaf_library_enqueue_assets' );
}

/**
 * The script's settings. See settings.ts.
 *
 * @return array<string, mixed>
 */
function settings(): array {
	return array(
		'capabilities' => array(
			'createPosts'  => current_user_can( get_post_type_object( 'post' )->cap->create_posts ?? 'edit_posts' ),
			'publishPosts' => current_user_can( 'publish_posts' ),
			'uploadFiles'  => current_user_can( 'upload_files' ),
			'createGenres' => can_create_terms( 'category' ),
			'sortShelves'  => can_sort_shelves(),
			'addPages'     => can_add_pages(),
		),
		'noGenreId'    => uncategorized_id(),
		'hasTrash'     => (bool) EMPTY_TRASH_DAYS,
		'views'        => saved_views(),
		'appearance'   => saved_appearance(),
		'urls'         => array(
			'home'      => home_url( '/' ),
			'logIn'     => add_query_arg( 'interim-login', 1, wp_login_url() ),
			'newReview' => admin_url( 'post-new.php' ),
			'editPost'  => admin_url( 'post.php?action=edit' ),
		),
	);
}

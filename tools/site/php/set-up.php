<?php
/**
 * Turns a new install into an empty site with nothing in the way.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

array_map(
	static fn( WP_Post $post ) => wp_delete_post( $post->ID, true ),
	get_posts(
		array(
			'post_type'   => array( 'post', 'page' ),
			'post_status' => 'any',
		)
	)
);

// Avatars come from another host.
update_option( 'show_avatars', 0 );
update_option( 'wp_page_for_privacy_policy', 0 );
update_option( Flyleaf\Site\WELCOME_DISMISSED, true, false );

update_user_meta(
	get_current_user_id(),
	'wp_persisted_preferences',
	array(
		'core'           => array( 'enableChoosePatternModal' => false ),
		'core/edit-post' => array(
			'welcomeGuide'         => false,
			'welcomeGuideTemplate' => false,
		),
		'core/edit-site' => array(
			'welcomeGuide'         => false,
			'welcomeGuidePage'     => false,
			'welcomeGuideStyles'   => false,
			'welcomeGuideTemplate' => false,
		),
		'_modified'      => gmdate( 'c' ),
	)
);

flush_rewrite_rules( false );
Flyleaf\rebuild_search_index();

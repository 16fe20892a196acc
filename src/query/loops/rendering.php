<?php
/**
 * Renders each Query Loop as its settings say.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use WP_Block;
use WP_HTML_Tag_Processor;
use WP_Post;
use WP_Query;

/**
 * Declares the `flyleafLoop` attribute, and wraps the Post Template's renderer.
 *
 * @param array<string, mixed> $args The block type's settings.
 * @return array<string, mixed>
 */
function extend_loop_blocks( array $args, string $name ): array {
	if ( 'core/query' === $name ) {
		$args['attributes']['flyleafLoop'] = array( 'type' => 'object' );
	} elseif ( 'core/post-template' === $name ) {
		$render                  = $args['render_callback'];
		$args['render_callback'] = fn( array $attributes, string $content, WP_Block $block ): string => render_posts( $block, fn() => (string) $render( $attributes, $content, $block ) );
	}

	return $args;
}

/**
 * Resets the page's loops, in case a plugin has rendered some content already.
 */
function begin_page( mixed $template ): mixed {
	Page::restart();

	return $template;
}

/**
 * Adds a loop to the page. Ids are made distinct here and not in the editor, so nothing that is stored changes.
 *
 * @param array<string, mixed> $parsed The parsed block.
 * @param array<string, mixed> $source The same, before any filter.
 * @param mixed                $parent The block around it, if any.
 * @return array<string, mixed>
 */
function open_loop( array $parsed, array $source, mixed $parent ): array {
	if ( 'core/query' !== $parsed['blockName'] ) {
		return $parsed;
	}

	$page  = Page::current();
	$loop  = $page->add( $parsed );
	$saved = $parsed['attrs'];

	if ( null !== $loop->id ) {
		$parsed['attrs']['queryId'] = $loop->id;
	}
	if ( $loop->is_live() ) {
		++$page->scripts->live_loops;
	} else {
		unset( $parsed['attrs']['enhancedPagination'] );
	}

	if ( $saved !== $parsed['attrs'] ) {
		// A nested block has read its attributes already, and would pass the old ones to its children.
		foreach ( $parent instanceof WP_Block ? $parent->inner_blocks : array() as $sibling ) {
			if ( $sibling && $sibling->parsed_block === $source ) {
				unset( $sibling->attributes );
			}
		}
	}

	return $loop->is_hidden() ? array( 'innerContent' => array( '' ) ) + $parsed : $parsed;
}

/**
 * Renders a Post Template, and records which posts it showed.
 *
 * @param callable(): string $render Core's renderer.
 */
function render_posts( WP_Block $block, callable $render ): string {
	$page  = Page::current();
	$loop  = Loop::of( $block );
	$outer = $page->rendering;
	$main  = $GLOBALS['wp_query'];
	$posts = $main->posts;
	$shown = array();

	// Running the query again would not do: a random order differs each time.
	$record = static function ( WP_Post $post, WP_Query $query ) use ( &$shown, $page, $loop ): void {
		if ( $page->rendering === $loop && $query->in_the_loop ) {
			$loop->running_query ??= $query;
			$shown[]               = $loop->running_query === $query ? $post->ID : 0;
		}
	};

	if ( $loop->is_inherited && ! $outer ) {
		$main->posts      = $loop->share_of( $main );
		$main->post_count = count( $main->posts );
	}

	$page->rendering = $loop;
	add_action( 'the_post', $record, 10, 2 );
	$html = $render();
	remove_action( 'the_post', $record );
	$page->rendering = $outer;

	$main->posts         = $posts;
	$main->post_count    = count( (array) $posts );
	$loop->shown         = array_values( array_filter( $shown ) );
	$loop->running_query = null;

	return $html;
}

/**
 * Lets the router update a loop that depends on others, or turns it off for one that needs a script.
 *
 * A hidden loop leaves a placeholder.
 *
 * @param array<string, mixed> $parsed The parsed block.
 */
function close_loop( string $html, array $parsed ): string {
	$page = Page::current();
	$loop = $page->loop( $parsed['attrs']['queryId'] ?? null );
	if ( $loop?->is_live() ) {
		--$page->scripts->live_loops;
	}
	if ( ! $loop?->is_region() || $page->rendering ) {
		return $html;
	}

	$tags = new WP_HTML_Tag_Processor( '' === trim( $html ) ? '<div hidden></div>' : $html );
	if ( $tags->next_tag() && null === $tags->get_attribute( 'data-wp-router-region' ) ) {
		$tags->set_attribute( 'data-wp-interactive', 'core/query' );
		$tags->set_attribute( 'data-wp-router-region', "query-$loop->id" );
		$tags->set_attribute( 'data-wp-context', '{}' );
		$tags->set_attribute( 'data-wp-key', (string) $loop->id );
	}
	if ( $loop->is_paged_away() ) {
		$tags->add_class( 'flyleaf-paged-away' );
	}
	if ( $page->scripts->must_reload ) {
		wp_interactivity_config( 'core/router', array( 'clientNavigationDisabled' => true ) );
		// A fragment has no configuration.
		$tags->set_attribute( 'data-flyleaf-reloads', true );
	}

	return $tags->get_updated_html();
}

<?php
/**
 * Keeps one catalogue for each language, and changes its version when a public review changes.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Suggest;

use Flyleaf\Book\Change;
use Flyleaf\Query\Scope;
use WP_Post;

use function Flyleaf\Book\Access\rules_version;
use function Flyleaf\Book\changes_public_review;
use function Flyleaf\Book\is_public_review_save;
use function Flyleaf\Book\Names\field_of;
use function Flyleaf\Query\Loops\post_ids;
use function Flyleaf\Query\reviews_query_args;
use function Flyleaf\Shared\as_anonymous;
use function Flyleaf\Shared\built_asset;
use function Flyleaf\Shared\cache_version;
use function Flyleaf\Shared\invalidate;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\run_locked;

const MAX_REVIEWS = 20000;

/**
 * How long each of four places may keep a catalogue: the transient, a proxy, the browser's cache and an open page.
 * A review that is made private is then gone within an hour, whatever address is asked for. Mirrored in lazy/source.ts.
 */
const CATALOGUE_SECONDS = 15 * MINUTE_IN_SECONDS;

/**
 * Returns a token that changes whenever the catalogue may have. Every page prints it, so it reads no review.
 */
function catalogue_version(): string {
	return substr( md5( cache_version( 'catalogue' ) . wp_json_encode( catalogue_settings() ) ), 0, 12 );
}

/**
 * What the catalogue depends on besides the reviews.
 *
 * @return array{locale: string, links: mixed[], rules: string, limit: int, script: string}
 */
function catalogue_settings(): array {
	return array(
		'locale' => get_locale(),
		'links'  => array( wp_make_link_relative( get_option( 'home' ) . '/' ), get_option( 'permalink_structure' ) ),
		// So that a snippet that hides reviews takes effect when it is added.
		'rules'  => has_filter( 'flyleaf_can_see_fields' ) ? rules_version() : '',

		/**
		 * Filters the most reviews that the browser searches. With more, it asks the server.
		 *
		 * @param int $limit 20,000 by default.
		 */
		'limit'  => (int) apply_filters( 'flyleaf_catalogue_limit', MAX_REVIEWS ),
		'script' => built_asset( 'search/suggest/lazy' )['version'] ?? '',
	);
}

/**
 * Returns the catalogue as JSON: `null` if there are too many reviews.
 *
 * @return string|null Null while another request builds it.
 */
function stored_catalogue(): ?string {
	$settings = catalogue_settings();
	$build    = static function () use ( $settings ): string {
		$ids       = post_ids( newest_reviews_args( max( 0, $settings['limit'] ) + 1 ) );
		$catalogue = count( $ids ) > $settings['limit'] ? null : build_catalogue( $ids );

		return (string) wp_json_encode( $catalogue, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
	};

	$locked = fn(): ?string => run_locked( "flyleaf_catalogue_{$settings['locale']}", MINUTE_IN_SECONDS, $build );
	$stored = static function () use ( $settings, $locked ): ?string {
		$depends = array( $settings, Scope::of_args( reviews_query_args() )->hash() );

		return remember( 'catalogue', $settings['locale'], $locked, $depends, CATALOGUE_SECONDS );
	};

	return as_anonymous( $stored );
}

/**
 * Gives the catalogue a new version. The next visitor to need it builds it.
 */
function clear_catalogue(): void {
	invalidate( 'catalogue' );
}

/**
 * Follows a public post's fields, and its terms, which can decide its language or who may see it.
 */
function on_change( Change $change ): void {
	if ( changes_public_review( $change ) ) {
		clear_catalogue();
	}
}

/**
 * Follows a review that is or was public.
 */
function on_save( string $status, string $previous, WP_Post $post ): void {
	if ( is_public_review_save( $status, $previous, $post ) ) {
		clear_catalogue();
	}
}

/**
 * Follows the slug of an author or a series.
 */
function on_term_edit( int $term_id, mixed $term_taxonomy_id, string $taxonomy ): void {
	if ( field_of( $taxonomy ) ) {
		clear_catalogue();
	}
}

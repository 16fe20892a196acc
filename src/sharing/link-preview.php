<?php
/**
 * What a shared link shows: the current page's Open Graph tags, and the review and cover for a plugin that prints them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Sharing;

use Flyleaf\Book\Book;
use WP_Post;
use WP_Post_Type;
use WP_Term;
use WP_User;

use function Flyleaf\Book\can_see_fields;
use function Flyleaf\Book\is_public_review;
use function Flyleaf\Shared\Text\plain_text;

use const Flyleaf\Book\Names\TAXONOMIES;

/**
 * The current page's tags. The site's name, tagline and icon stand in for what a page lacks.
 *
 * @return array<string, string> Plain text by property.
 */
function preview_tags(): array {
	$subject = get_queried_object();
	$name    = plain_text( get_bloginfo( 'name' ) );
	$tags    = match ( true ) {
		is_front_page()             => array( 'og:url' => home_url( '/' ) ) + ( $subject instanceof WP_Post ? image_tags( $subject ) : array() ),
		$subject instanceof WP_Post => post_tags( $subject ),
		$subject instanceof WP_Term => term_tags( $subject ),
		default                     => list_tags( $subject ),
	};

	$tags = without_empty( $tags ) + array(
		'og:type'        => 'website',
		'og:title'       => $name,
		'og:description' => plain_text( get_bloginfo( 'description' ) ),
		'og:site_name'   => $name,
		// Open Graph has no variants such as `de_DE_formal`.
		'og:locale'      => preg_match( '/^[a-z]+_[A-Z]{2}/', get_locale(), $locale ) ? $locale[0] : '',
	);

	return without_empty( $tags + ( isset( $tags['og:image'] ) ? array() : site_image()?->tags() ?? array() ) + array( 'twitter:card' => 'summary' ) );
}

/**
 * The tags of a post or a page. One that the visitor may not read gives away only its title and date.
 *
 * @return array<string, string>
 */
function post_tags( WP_Post $post ): array {
	$is_article = 'post' === $post->post_type;

	return array(
		'og:type'                => $is_article ? 'article' : '',
		'og:title'               => plain_text( get_the_title( $post ) ),
		'og:description'         => can_see_fields( $post->ID ) ? post_description( $post ) : '',
		'og:url'                 => (string) get_permalink( $post ),
		'article:published_time' => $is_article ? (string) get_post_time( DATE_W3C, false, $post ) : '',
	) + image_tags( $post );
}

/**
 * The tags of a post's image: its cover, else its featured image. An image's attachment page shows that image.
 *
 * @return array<string, string>
 */
function image_tags( WP_Post $post ): array {
	if ( ! can_see_fields( $post->ID ) ) {
		return array();
	}

	$image = Image::of_cover( Book::of_post( $post->ID ) ) ?? Image::of_attachment( (int) get_post_thumbnail_id( $post ) ) ?? Image::of_attachment( $post->ID );

	return $image?->tags() ?? array();
}

/**
 * The tags of a term's archive. The page of an author or a series shows its first cover.
 *
 * @return array<string, string>
 */
function term_tags( WP_Term $term ): array {
	$name = plain_text( $term->name );
	$url  = get_term_link( $term );
	$own  = shorten_excerpt( strip_shortcodes( $term->description ) );

	$about = match ( $term->taxonomy ) {
		/* translators: %s: A book's author. */
		TAXONOMIES['author'] => sprintf( __( 'Reviews of books by %s.', 'flyleaf' ), $name ),
		/* translators: %s: The name of a series. */
		TAXONOMIES['series'] => sprintf( __( 'Reviews of the books in %s.', 'flyleaf' ), $name ),
		default              => '',
	};

	$cover = null;
	foreach ( '' === $about ? array() : $GLOBALS['wp_query']->posts as $post ) {
		$cover ??= Image::of_cover( Book::of_post( $post->ID ) );
	}

	return array(
		'og:title'       => $name,
		'og:description' => '' === $own ? $about : $own,
		'og:url'         => is_string( $url ) ? $url : '',
	) + ( $cover?->tags() ?? array() );
}

/**
 * The tags of any other list of posts.
 *
 * @param object|null $subject The queried object.
 * @return array<string, string>
 */
function list_tags( ?object $subject ): array {
	$date = array_map( fn( string $part ) => (int) get_the_time( $part ), array( 'Y', 'n', 'j' ) );

	return array(
		'og:title'       => plain_text( is_archive() ? get_the_archive_title() : wp_get_document_title() ),
		'og:description' => is_archive() ? shorten_excerpt( get_the_archive_description() ) : '',
		'og:url'         => (string) match ( true ) {
			is_search()                      => get_search_link(),
		$subject instanceof WP_User      => get_author_posts_url( $subject->ID ),
		$subject instanceof WP_Post_Type => get_post_type_archive_link( $subject->name ),
		is_day()                         => get_day_link( ...$date ),
		is_month()                       => get_month_link( $date[0], $date[1] ),
		is_year()                        => get_year_link( $date[0] ),
		default                          => '',
		},
	);
}

/**
 * The site's icon, else its logo, which may be a transparent wordmark.
 */
function site_image(): ?Image {
	return Image::of_attachment( (int) get_option( 'site_icon' ) ) ?? Image::of_attachment( (int) get_theme_mod( 'custom_logo' ) );
}

/**
 * A post, if it is a review that anyone may see.
 *
 * @param int|null $post_id Null for the post being viewed.
 */
function shared_review( ?int $post_id = null ): ?WP_Post {
	$post_id ??= is_singular() ? get_queried_object_id() : 0;

	return $post_id && is_public_review( $post_id ) ? get_post( $post_id ) : null;
}

/**
 * The cover of a review from shared_review(), if it has an image.
 */
function shared_cover( ?WP_Post $review ): ?Image {
	return $review ? Image::of_cover( Book::of_post( $review->ID ) ) : null;
}

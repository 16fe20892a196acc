<?php
/**
 * Finds and replaces the IDs in block markup. An ID means something only on the site that gave it out.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use stdClass;

/**
 * The attributes that hold IDs, by block. Each path has the kind of its IDs, and `*` is any key.
 */
const ID_ATTRIBUTES = array(
	'*'                  => array( 'style.background.backgroundImage.id' => 'post' ),
	'flyleaf/book'       => array( 'postId' => 'post' ),
	'audio'              => array( 'id' => 'post' ),
	'avatar'             => array( 'userId' => 'user' ),
	'block'              => array(
		'ref'          => 'post',
		'content.*.id' => 'post',
	),
	'cover'              => array( 'id' => 'post' ),
	'file'               => array( 'id' => 'post' ),
	'gallery'            => array( 'ids' => 'post' ),
	'image'              => array( 'id' => 'post' ),
	'latest-posts'       => array(
		'categories.*.id' => 'term',
		'selectedAuthor'  => 'user',
	),
	'media-text'         => array( 'mediaId' => 'post' ),
	'navigation'         => array( 'ref' => 'post' ),
	'navigation-link'    => array( 'id' => 'post' ),
	'navigation-submenu' => array( 'id' => 'post' ),
	'page-list'          => array( 'parentPageID' => 'post' ),
	'playlist-track'     => array( 'id' => 'post' ),
	'query'              => array(
		'query.taxQuery'    => 'term',
		'query.categoryIds' => 'term',
		'query.tagIds'      => 'term',
		'query.exclude'     => 'post',
		'query.parents'     => 'post',
		'query.author'      => 'user',
	),
	'terms-query'        => array( 'termQuery.include' => 'term' ),
	'video'              => array(
		'id'          => 'post',
		'tracks.*.id' => 'post',
	),
);

/**
 * Attachments' IDs in HTML and in core's shortcodes, each after what introduces it.
 */
const IDS_IN_HTML = array(
	'/(\bwp-image-)(\d+)\b/',
	'/(<img\b[^<>]*\sdata-id=")(\d+)/',
	'/(\[(?:gallery|playlist)\b[^\]]*?\s(?:ids?|include)=["\']?)(\d[\d, ]*)/',
);

/**
 * Replaces every ID, and changes nothing else. parse_blocks() would not do: it turns `{}` into `[]`.
 *
 * @param callable(string, int): int $replace Takes the kind, which is `post`, `term` or `user`, and the ID.
 */
function replace_ids( string $markup, callable $replace ): string {
	$in_html  = fn( array $found ): string => $found[1] . replace_numbers( $found[2], 'post', $replace );
	$in_block = function ( array $found ) use ( $replace ): string {
		list( $whole, $start, $name, $json ) = $found;

		$attributes = json_decode( $json );
		if ( ! $attributes instanceof stdClass ) {
			return $whole;
		}

		$paths   = ID_ATTRIBUTES['*'] + ( ID_ATTRIBUTES[ str_replace( 'core/', '', $name ) ] ?? array() );
		$before  = serialize_block_attributes( (array) $attributes );
		$is_term = 'taxonomy' === ( $attributes->kind ?? '' );
		foreach ( $paths as $path => $kind ) {
			// A link in a menu says what it leads to.
			$attributes = replace_at( $attributes, explode( '.', $path ), $is_term ? 'term' : $kind, $replace );
		}
		$after = serialize_block_attributes( (array) $attributes );

		return $after === $before ? $whole : $start . $after;
	};

	$markup = preg_replace_callback( '#(<!--\s+wp:(\S+)\s+)(\{.*?\})(?=\s+/?-->)#s', $in_block, $markup ) ?? $markup;

	return preg_replace_callback( IDS_IN_HTML, $in_html, $markup ) ?? $markup;
}

/**
 * Replaces the IDs at the end of a path, however deeply they are nested there.
 *
 * @param string[]                   $path    Keys.
 * @param callable(string, int): int $replace As for replace_ids().
 */
function replace_at( mixed $value, array $path, string $kind, callable $replace ): mixed {
	if ( is_array( $value ) || $value instanceof stdClass ) {
		$items = (array) $value;
		foreach ( $items as $key => $item ) {
			if ( in_array( $path[0] ?? '*', array( '*', $key ), true ) ) {
				$items[ $key ] = replace_at( $item, array_slice( $path, 1 ), $kind, $replace );
			}
		}

		return is_array( $value ) ? $items : (object) $items;
	}

	return match ( true ) {
		(bool) $path                   => $value,
		is_int( $value ) && $value > 0 => $replace( $kind, $value ),
		is_string( $value )            => replace_numbers( $value, $kind, $replace ),
		default                        => $value,
	};
}

/**
 * Replaces each ID in a list such as "3,14".
 *
 * @param callable(string, int): int $replace As for replace_ids().
 */
function replace_numbers( string $ids, string $kind, callable $replace ): string {
	$replace_one = fn( array $found ): string => (string) $replace( $kind, (int) $found[0] );

	return (string) preg_replace_callback( '/\b[1-9]\d*\b/', $replace_one, $ids );
}

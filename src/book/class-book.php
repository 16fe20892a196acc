<?php
/**
 * A book as a visitor sees it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use WP_Block;

/**
 * The book that a block shows: a post's, or one with no post of its own.
 */
final class Book {

	/**
	 * The block context through which a Book block passes its book to the blocks inside.
	 */
	public const CONTEXT = 'flyleaf/book';

	/**
	 * Whether the visitor may see the post's fields, once that has been asked.
	 *
	 * @var bool|null
	 */
	private ?bool $is_visible = null;

	/**
	 * Use one of the static functions.
	 *
	 * @param int                             $post_id The post, or 0.
	 * @param array<string, string|int|float> $values  Valid values by field name, if there is no post.
	 * @param string                          $url     Where its title and cover link to, if anywhere.
	 */
	private function __construct( public readonly int $post_id, private readonly array $values = array(), public readonly string $url = '' ) {}

	/**
	 * A post's book.
	 *
	 * @param string $url Where its title and cover link to, if anywhere.
	 */
	public static function of_post( int $post_id, string $url = '' ): self {
		return new self( $post_id, url: $url );
	}

	/**
	 * A book with no post. Invalid values and unknown fields are left out.
	 *
	 * @param array<mixed> $values By field name.
	 */
	public static function of_values( array $values ): self {
		$valid = array();
		foreach ( $values as $name => $value ) {
			$valid[ (string) $name ] = parse_value( (string) $name, $value );
		}

		return new self( 0, array_filter( $valid, 'is_scalar' ) );
	}

	/**
	 * The book of the nearest Book block or post around a block.
	 */
	public static function of_block( WP_Block $block ): self {
		$post_id = (int) ( $block->context['postId'] ?? 0 );
		$book    = $block->context[ self::CONTEXT ] ?? null;

		// A Query Loop inside a Book block changes the post.
		return $book instanceof self && $book->post_id === $post_id ? $book : new self( $post_id );
	}

	/**
	 * A field's value.
	 *
	 * @return string|int|float|null Null if it is empty or hidden. An audiobook's pages are another edition's.
	 */
	public function get( string $name ): string|int|float|null {
		$value = $this->post_id ? get_field( $this->post_id, $name ) : $this->values[ $name ] ?? null;
		if ( null === $value || ! $this->is_visible() ) {
			return null;
		}

		return 'length' === $name && $this->hides_pages() ? null : $value;
	}

	/**
	 * Its title as plain text: the field, or else the post's.
	 */
	public function title(): string {
		return (string) ( $this->get( 'title' ) ?? ( $this->post_id ? plain_post_title( $this->post_id ) : '' ) );
	}

	/**
	 * Its main title, and its subtitle or ''.
	 *
	 * @return array{string, string}
	 */
	public function split_title(): array {
		return split_title( $this->title(), (string) $this->get( 'series' ) );
	}

	/**
	 * Whether there is a book to show. An ordinary post has none.
	 */
	public function exists(): bool {
		return $this->post_id ? is_review( $this->post_id ) && $this->is_visible() : (bool) $this->values;
	}

	/**
	 * Its cover in the media library, or 0. A post with no book to show keeps its featured image, whatever the shape.
	 */
	public function image_id(): int {
		if ( $this->post_id ) {
			return $this->exists() ? cover_image_id( $this->post_id ) : (int) get_post_thumbnail_id( $this->post_id );
		}

		$id = (int) $this->get( 'cover_id' );

		return image_shape( $id ) ? $id : 0;
	}

	/**
	 * Whether it was listened to, even if a look-up gave it the print edition's format. Mirrors model/audiobooks.ts.
	 */
	private function hides_pages(): bool {
		return null !== $this->get( 'duration' ) || is_audiobook( (string) $this->get( 'format' ) );
	}

	/**
	 * Whether the visitor may see its fields.
	 */
	private function is_visible(): bool {
		return $this->is_visible ??= ! $this->post_id || can_see_fields( $this->post_id );
	}
}

<?php
/**
 * One book to import.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import;

use WP_Error;

use function Flyleaf\Book\describe_valid_value;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\parse_text;
use function Flyleaf\Book\parse_value;
use function Flyleaf\Book\Storage\check_storable as check_storable_field;

use const Flyleaf\Book\UNREAD_STATUSES;

/**
 * A validated row of an export file. The client parses the file; see send/batches.ts.
 *
 * @phpstan-type Reference array{
 *     kind: string, id: int, type?: string, slug?: string, title?: string, content?: string, url?: string,
 *     sourceId?: string, book?: array<mixed>, path?: string[], description?: string, fileUnder?: string,
 * }
 * @phpstan-type Details array{
 *     title: string, slug: string, status: string, excerpt: string, genres: string[][], password: string,
 *     isSticky: bool, allowsComments: bool, image: string, hasBookTitle: bool, hasBanner: bool,
 *     isHandWritten: bool, hasUndatedRead: bool, footnotes: array<array{id: string, content: string}>,
 *     references: Reference[],
 * }
 */
final class Row {

	/**
	 * Holds validated values. Use from_request().
	 *
	 * @param string                          $source     Where the file came from.
	 * @param string                          $source_id  The book's id there, or ''.
	 * @param bool                            $has_twin   Whether the file lists the same book again.
	 * @param int[]                           $exclude    Posts that other rows of the file have matched.
	 * @param string[]                        $twin_texts The content of its twins that are not being sent.
	 * @param array<string, string|int|float> $book       Valid fields by name, `title` among them. An image is its URL.
	 * @param string                          $date       `Y-m-d H:i:s` in the site's time zone, or ''.
	 * @param string[]                        $tags       Names.
	 * @param string                          $content    Block markup.
	 * @param array|null                      $post       Post data that only Flyleaf's own export has.
	 * @param string[]                        $problems   Why values were left out.
	 * @param string[][]                      $genres     Each as its path of names, unless `$post` has them.
	 * @param bool                            $is_private Whether the file marks it as private.
	 * @param array|null                      $former_name What an earlier version made of the row, if that differs.
	 * @phpstan-param Details|null $post
	 * @phpstan-param array{title: string, author: string, position: string}|null $former_name
	 */
	private function __construct(
		public readonly string $source,
		public readonly string $source_id,
		public readonly bool $has_twin,
		public readonly array $exclude,
		public readonly array $twin_texts,
		public readonly array $book,
		public readonly string $date,
		public readonly array $tags,
		public readonly string $content,
		public readonly ?array $post,
		public readonly array $problems,
		public readonly array $genres,
		public readonly bool $is_private,
		private readonly ?array $former_name
	) {}

	/**
	 * Validates a row. An invalid field is dropped, and the rest is kept.
	 *
	 * @param string $source Where the file came from.
	 */
	public static function from_request( string $source, mixed $raw ): self|WP_Error {
		$checked = rest_validate_value_from_schema( $raw, row_schema(), 'row' );
		$row     = is_wp_error( $checked ) ? $checked : rest_sanitize_value_from_schema( $raw, row_schema(), 'row' );
		if ( is_wp_error( $row ) ) {
			return $row;
		}

		$book     = array();
		$problems = array();
		foreach ( $row['book'] as $name => $raw_value ) {
			$value = self::parse_field( (string) $name, $raw_value );
			// The title and the author say which book it is, so create_post() stores those whole or not at all.
			$value = 'title' === $name || 'author' === $name ? $value : check_storable_field( $value );
			if ( is_wp_error( $value ) ) {
				$problems[] = self::describe_problem( (string) $name, $value );
			} elseif ( null !== $value ) {
				$book[ (string) $name ] = $value;
			}
		}
		if ( ! isset( $book['title'] ) ) {
			return new WP_Error( 'flyleaf_no_title', __( 'The book has no title.', 'flyleaf' ) );
		}

		$date = isset( $row['date'] ) ? substr( $row['date'] . ' 00:00:00', 0, 19 ) : '';

		return new self(
			source: $source,
			source_id: $row['sourceId'] ?? '',
			has_twin: $row['hasTwin'] ?? false,
			exclude: $row['exclude'] ?? array(),
			twin_texts: $row['twinTexts'] ?? array(),
			book: $book,
			date: $date,
			tags: $row['tags'] ?? array(),
			content: $row['content'] ?? '',
			post: $row['post'] ?? null,
			problems: $problems,
			genres: $row['genres'] ?? array(),
			is_private: ( $row['isPrivate'] ?? false ) || 'private' === ( $row['post']['status'] ?? '' ),
			former_name: $row['formerName'] ?? null
		);
	}

	/**
	 * A field as text, or ''.
	 */
	public function field( string $name ): string {
		return (string) ( $this->book[ $name ] ?? '' );
	}

	/**
	 * Whether the book is being read, or waiting to be.
	 */
	public function is_unread(): bool {
		return in_array( $this->field( 'status' ), UNREAD_STATUSES, true );
	}

	/**
	 * The post's title, which WordPress stores as HTML.
	 */
	public function post_title(): string {
		return $this->post['title'] ?? htmlspecialchars( $this->field( 'title' ), ENT_NOQUOTES );
	}

	/**
	 * A stable key for the row. It is stored on the post, so later edits do not change it.
	 */
	public function key(): string {
		return match ( true ) {
			'' !== $this->source_id       => "$this->source:$this->source_id",
			'' !== $this->field( 'isbn' ) => 'isbn:' . $this->field( 'isbn' ),
			default                       => self::name_key( $this->book_key(), $this->field( 'series_position' ) ),
		};
	}

	/**
	 * Its title and author, from book_key().
	 */
	public function book_key(): string {
		return book_key( $this->field( 'title' ), $this->field( 'author' ) );
	}

	/**
	 * The key() and book_key() that an earlier version gave the row, if it read another title or author. Version 1.0
	 * left "(Tides Book 2)" in the title.
	 *
	 * @return string[]
	 */
	public function former_keys(): array {
		if ( ! $this->former_name ) {
			return array();
		}
		$book_key = book_key( $this->former_name['title'], $this->former_name['author'] );

		return array( self::name_key( $book_key, $this->former_name['position'] ), $book_key );
	}

	/**
	 * The title that an earlier version gave the row's post.
	 */
	public function former_post_title(): string {
		return htmlspecialchars( $this->former_name['title'] ?? $this->field( 'title' ), ENT_NOQUOTES );
	}

	/**
	 * The key of a row that has no ID or ISBN.
	 *
	 * @param string $book_key From book_key().
	 * @param string $position Its number in a series, or ''.
	 */
	private static function name_key( string $book_key, string $position ): string {
		return 'book:' . md5( "$book_key#$position" );
	}

	/**
	 * Like parse_value(), but an image must be a URL: another site's attachment ID would be some other picture here.
	 */
	private static function parse_field( string $name, mixed $value ): string|int|float|WP_Error|null {
		if ( 'image' !== ( fields()[ $name ]->type ?? '' ) ) {
			return parse_value( $name, $value );
		}

		$url = is_scalar( $value ?? '' ) ? parse_text( 'url', trim( (string) $value ) ) : false;

		return false === $url ? new WP_Error( 'flyleaf_invalid_field' ) : $url;
	}

	/**
	 * Says why a value was left out. The error's own message is for developers: it names the meta key.
	 *
	 * @param WP_Error $error From parse_field().
	 */
	private static function describe_problem( string $name, WP_Error $error ): string {
		$field = fields()[ $name ] ?? null;
		if ( ! $field ) {
			return $error->get_error_message();
		}
		if ( 'flyleaf_unstorable_field' === $error->get_error_code() ) {
			/* translators: 1: A field's label. 2: The reason. */
			return sprintf( __( '%1$s cannot be saved. %2$s', 'flyleaf' ), $field->label, $error->get_error_message() );
		}
		$advice = describe_valid_value( 'image' === $field->type ? 'url' : $field->type );

		/* translators: 1: A field's label. 2: What a valid value looks like. */
		return sprintf( __( '%1$s is not valid. %2$s', 'flyleaf' ), $field->label, $advice );
	}
}

<?php
/**
 * A post as the database has it.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Book;

use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\select_rows;
use function Flyleaf\Shared\Text\plain_text;

/**
 * A post's book fields and terms, without its text or its other meta.
 *
 * It bypasses the object cache, which is stale in mid-save and would grow with every post that is read.
 */
final class Stored_Post {

	/**
	 * The meta that was read, by key.
	 *
	 * @var array<string, string>
	 */
	private array $meta = array();

	/**
	 * The fields that have been parsed, by name.
	 *
	 * @var array<string, string|int|float|null>
	 */
	private array $fields = array();

	/**
	 * Its term IDs, by taxonomy.
	 *
	 * @var array<string, int[]>
	 */
	public array $terms = array();

	/**
	 * Use read().
	 *
	 * @param string $title As HTML.
	 */
	private function __construct(
		public readonly int $id,
		public readonly string $type,
		public readonly string $title,
		public readonly string $date,
		public readonly bool $has_password
	) {}

	/**
	 * Reads some posts.
	 *
	 * @param int[] $ids Up to a thousand or so.
	 * @return array<int, self> By ID. One that does not exist is absent.
	 */
	public static function read( array $ids, bool $with_terms = false ): array {
		global $wpdb;

		$posts = array();
		$sql   = "SELECT ID, post_type, post_title, post_date, post_password FROM $wpdb->posts";
		foreach ( select_rows( "$sql WHERE " . in_sql( 'ID', $ids ) . ' ORDER BY ID' ) as $row ) {
			$has_password      = '' !== $row->post_password;
			$posts[ $row->ID ] = new self( (int) $row->ID, $row->post_type, $row->post_title, $row->post_date, $has_password );
		}

		$is_wanted = is_field_sql( fields( needs_labels: false ), ...DATE_META );
		$sql       = "SELECT post_id, meta_key, meta_value FROM $wpdb->postmeta
			WHERE " . in_sql( 'post_id', array_keys( $posts ) ) . " AND $is_wanted ORDER BY meta_id";
		foreach ( select_rows( $sql ) as $row ) {
			$posts[ $row->post_id ]->meta[ $row->meta_key ] ??= (string) $row->meta_value;
		}

		$sql = "SELECT object_id, taxonomy, term_id FROM $wpdb->term_relationships
			JOIN $wpdb->term_taxonomy USING ( term_taxonomy_id ) WHERE " . in_sql( 'object_id', array_keys( $posts ) );
		foreach ( $with_terms ? select_rows( $sql ) : array() as $row ) {
			$posts[ $row->object_id ]->terms[ $row->taxonomy ][] = (int) $row->term_id;
		}

		return $posts;
	}

	/**
	 * One field, as get_field() gives it.
	 */
	public function field( string $name ): string|int|float|null {
		return $this->fields[ $name ] ??= stored_value( $name, $this->meta[ Field::META_PREFIX . $name ] ?? '' );
	}

	/**
	 * Whether it has some meta.
	 *
	 * @param string $key One of DATE_META.
	 */
	public function has( string $key ): bool {
		return isset( $this->meta[ $key ] );
	}

	/**
	 * Whether it has any book field.
	 */
	public function is_review(): bool {
		return has_any_field( $this->field( ... ) );
	}

	/**
	 * The book's title as plain text: its own field, or else the post's title.
	 */
	public function book_title(): string {
		return (string) ( $this->field( 'title' ) ?? plain_text( $this->title ) );
	}
}

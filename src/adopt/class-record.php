<?php
/**
 * What one adoption did to one post, which is all that Undo needs.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt;

/**
 * Stored as post meta before the post is changed, and marked as done afterwards. A request that is killed leaves it unfinished.
 */
final class Record {

	/**
	 * The adoption's ID follows this in the meta key, because WordPress has no index on meta values.
	 */
	public const META_PREFIX = '_flyleaf_adoption_';

	/**
	 * Describes the changes.
	 *
	 * @param string                                 $date       When, in the site's time zone.
	 * @param array<string, string|int|float>        $book       The fields that were filled.
	 * @param int[]                                  $added      The categories that were added.
	 * @param int[]                                  $removed    The default category, if those replaced it.
	 * @param array{type: string, slug: string}|null $moved_from What it was, if it was not a post.
	 */
	public function __construct(
		public readonly string $adoption_id,
		public readonly int $post_id,
		public readonly string $date,
		public readonly array $book = array(),
		public readonly array $added = array(),
		public readonly array $removed = array(),
		public readonly ?array $moved_from = null,
		public bool $is_done = false
	) {}

	/**
	 * A post's records. Those that a cloning plugin or an export copied from another post are ignored.
	 *
	 * @return array<string, self> By adoption ID.
	 */
	public static function of_post( int $post_id ): array {
		$records = array();
		foreach ( (array) get_post_meta( $post_id ) as $key => $values ) {
			$data = str_starts_with( (string) $key, self::META_PREFIX ) ? json_decode( $values[0], true ) : null;
			if ( ( $data['post_id'] ?? null ) === $post_id ) {
				$records[ (string) $data['adoption_id'] ] = new self( ...$data );
			}
		}

		return $records;
	}

	/**
	 * Stores it.
	 */
	public function save(): bool {
		return (bool) update_post_meta( $this->post_id, self::META_PREFIX . $this->adoption_id, wp_slash( (string) wp_json_encode( $this ) ) );
	}

	/**
	 * Marks it as done.
	 */
	public function finish(): bool {
		$was_done      = $this->is_done;
		$this->is_done = true;

		return $was_done || $this->save();
	}

	/**
	 * Deletes it.
	 */
	public function delete(): bool {
		return delete_post_meta( $this->post_id, self::META_PREFIX . $this->adoption_id );
	}
}

<?php
/**
 * Detects rows whose book is already on the site.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Matching;

use Flyleaf\Import\Row;

use function Flyleaf\Import\short_hash;

/**
 * Matches the rows of one batch: on the source's id, then the ISBN, then the title and author, as they are read today or were before.
 */
final class Matcher {

	/**
	 * The posts that might match.
	 *
	 * @var Candidate[]
	 */
	private array $candidates = array();

	/**
	 * Reads the posts for a whole batch at once, because no index covers these columns.
	 *
	 * @param Row[] $rows The batch.
	 */
	public function __construct( array $rows, private readonly string $import_id ) {
		foreach ( $rows ? candidate_ids( $rows ) : array() as $ids ) {
			array_push( $this->candidates, ...load_candidates( $ids, $rows ) );
		}
	}

	/**
	 * The post that an earlier import began for a row, and did not finish.
	 */
	public function find_unfinished( Row $row ): ?int {
		$key = short_hash( $row->key() );

		foreach ( $this->candidates as $post ) {
			$is_for_row = $post->unfinished_key === $key;
			if ( $is_for_row && ( '' === $post->text_hash || $post->has_same_text( $row->content ) ) ) {
				return $post->id;
			}
		}

		return null;
	}

	/**
	 * The post that reviews a row's book.
	 */
	public function find_existing( Row $row ): ?Candidate {
		$key      = $row->key();
		$isbn     = $row->field( 'isbn' );
		$book_key = $row->book_key();
		$former   = $row->former_keys();
		$where    = fn( callable $test ): array => array_filter( $this->candidates, $test );

		$has_old_name = fn( $post ) => (bool) array_intersect( $former, array( $post->key, $post->book_key ) );
		$by_key       = $where( fn( $post ) => $post->key === $key || $post->export_key === $key );
		$by_isbn      = $where( fn( $post ) => '' !== $isbn && $post->isbn === $isbn );
		$by_name      = $where( fn( $post ) => $post->book_key === $book_key ) + $where( $has_old_name );
		$same_book    = $by_isbn + array_filter( $by_name, fn( $post ) => ! self::is_other_volume( $post, $row ) );
		$not_twins    = array_filter( $same_book, fn( $post ) => ! self::is_twin( $post, $row ) );

		return $this->best_match( $row, $by_key ) ?? $this->best_match( $row, $not_twins );
	}

	/**
	 * Lets later rows of the batch match a post that was just saved.
	 *
	 * @param Row $row What it was made from.
	 */
	public function add( int $post_id, Row $row ): void {
		$this->candidates   = array_filter( $this->candidates, fn( Candidate $post ) => $post->id !== $post_id );
		$this->candidates[] = new Candidate(
			id: $post_id,
			export_key: '',
			isbn: $row->field( 'isbn' ),
			book_key: $row->book_key(),
			position: $row->field( 'series_position' ),
			import_id: $this->import_id,
			key: $row->key(),
			text_hash: short_hash( $row->content ),
			unfinished_key: ''
		);
	}

	/**
	 * Picks the post with the row's text, or else the first that no other row has matched.
	 *
	 * @param Candidate[] $posts Posts about its book.
	 */
	private function best_match( Row $row, array $posts ): ?Candidate {
		$available = null;
		foreach ( $posts as $post ) {
			if ( $post->has_same_text( $row->content ) ) {
				return $post;
			}

			$is_from_other_row = $post->import_id === $this->import_id
				|| array_filter( $row->twin_texts, $post->has_same_text( ... ) );
			// A row with no text of its own loses nothing by matching another row's post.
			$is_taken    = in_array( $post->id, $row->exclude, true ) || ( $is_from_other_row && '' !== $row->content );
			$available ??= $is_taken ? null : $post;
		}

		return $available;
	}

	/**
	 * Whether the post came from another row for the same book, with a different source ID or ISBN. Both are kept.
	 *
	 * @param Candidate $post A post with another key than the row.
	 */
	private static function is_twin( Candidate $post, Row $row ): bool {
		$kind = strstr( $row->key(), ':', true );

		return $row->has_twin && 'book' !== $kind && str_starts_with( $post->key, "$kind:" );
	}

	/**
	 * Whether the two are different volumes that share a title.
	 */
	private static function is_other_volume( Candidate $post, Row $row ): bool {
		$position = $row->field( 'series_position' );

		return '' !== $position && '' !== $post->position && $position !== $post->position;
	}
}

<?php
/**
 * Tells whether a book is on the site already.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Library\Import;

/**
 * Matches the rows of one batch: on the source's id, then the ISBN, then the title and author.
 */
final class Matcher {

	/**
	 * The posts that might match.
	 *
	 * @var Candidate[]
	 */
	private array $candidates;

	/**
	 * Reads the posts for a whole batch at once, because no index covers these columns.
	 *
	 * @param Row[] $rows The batch.
	 */
	public function __construct( array $rows ) {
		$this->candidates = $rows ? read_candidates( candidate_ids( $rows ) ) : array();
	}

	/**
	 * The post that an earlier import began for a row, and did not finish.
	 *
	 * @param Row $row The row.
	 */
	public function unfinished( Row $row ): ?int {
		$guid = guid_start( $row );

		return $this->first( fn( Candidate $post ) => str_starts_with( $post->unfinished_guid, $guid ) );
	}

	/**
	 * The post that reviews a row's book.
	 *
	 * @param Row $row The row.
	 */
	public function existing( Row $row ): ?int {
		$key      = $row->key();
		$isbn     = $row->field( 'isbn' );
		$book_key = book_key( $row->field( 'title' ), $row->field( 'author' ) );

		return $this->first( fn( Candidate $post ) => $post->key === $key )
			?? $this->first( fn( Candidate $post ) => '' !== $isbn && $post->isbn === $isbn && ! self::is_twin( $post, $row ) )
			?? $this->first( fn( Candidate $post ) => $post->book_key === $book_key && ! self::is_twin( $post, $row ) && ! self::is_other_volume( $post, $row ) );
	}

	/**
	 * Lets later rows of the batch match a post that was just saved.
	 *
	 * @param int $post_id The post.
	 * @param Row $row     What it was made from.
	 */
	public function add( int $post_id, Row $row ): void {
		$this->candidates   = array_filter( $this->candidates, fn( Candidate $post ) => $post->id !== $post_id );
		$this->candidates[] = new Candidate( $post_id, $row->key(), $row->field( 'isbn' ), book_key( $row->field( 'title' ), $row->field( 'author' ) ), $row->field( 'series_position' ) );
	}

	/**
	 * The id of the oldest post that passes a test.
	 *
	 * @param callable(Candidate): bool $test The test.
	 */
	private function first( callable $test ): ?int {
		foreach ( $this->candidates as $post ) {
			if ( $test( $post ) ) {
				return $post->id;
			}
		}

		return null;
	}

	/**
	 * Whether the post came from the file's other entry for the book. Each has its own review, so both are kept.
	 *
	 * @param Candidate $post A post with another key than the row.
	 * @param Row       $row  The row.
	 */
	private static function is_twin( Candidate $post, Row $row ): bool {
		return $row->has_twin && '' !== $row->source_id && str_starts_with( $post->key, "$row->source:" );
	}

	/**
	 * Whether the two are different volumes that share a title.
	 *
	 * @param Candidate $post The post.
	 * @param Row       $row  The row.
	 */
	private static function is_other_volume( Candidate $post, Row $row ): bool {
		$position = $row->field( 'series_position' );

		return '' !== $position && '' !== $post->position && $position !== $post->position;
	}
}

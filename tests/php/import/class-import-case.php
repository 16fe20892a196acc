<?php
/**
 * Helpers for tests of the import.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests;

/**
 * Sends rows through the REST API.
 */
abstract class Import_Case extends Test_Case {

	protected const FIRST  = 'first-import';
	protected const SECOND = 'second-import';

	/**
	 * A row as the browser sends it.
	 *
	 * @param array $book Its fields.
	 * @param array $more The rest of it.
	 */
	protected function row( array $book, array $more = array() ): array {
		return $more + array(
			'line'    => 2,
			'book'    => $book + array( 'author' => 'Jane Austen' ),
			'content' => '<!-- wp:paragraph --><p>Good.</p><!-- /wp:paragraph -->',
		);
	}

	/**
	 * A row of Flyleaf's own export.
	 *
	 * @param array $book Its fields.
	 * @param array $post What differs from a plain published post.
	 * @param array $more The rest of it.
	 */
	protected function own_row( array $book, array $post = array(), array $more = array() ): array {
		$post += array(
			'title'  => $book['title'],
			'status' => 'publish',
		);
		$post += array_fill_keys( array( 'genres', 'footnotes', 'references' ), array() );
		$post += array_fill_keys( array( 'hasBanner', 'isHandWritten', 'hasUndatedRead' ), false );
		$post += array_fill_keys( array( 'slug', 'excerpt', 'password', 'image' ), '' );
		$post += array_fill_keys( array( 'isSticky', 'allowsComments', 'hasBookTitle' ), false );

		return $this->row( $book, $more + compact( 'post' ) );
	}

	/**
	 * Undoes the first import.
	 *
	 * @param array $params For the route.
	 */
	protected function undo_first( array $params = array() ): array {
		return $this->rest( 'DELETE', '/flyleaf/v1/imports/' . self::FIRST, $params )->get_data();
	}

	/**
	 * Sends rows, and gives their outcomes.
	 *
	 * @param array  $rows The rows.
	 * @param string $status The status.
	 * @param string $import_id The import id.
	 * @param string $source The source.
	 */
	protected function import( array $rows, string $status = 'publish', string $import_id = self::FIRST, string $source = 'goodreads' ): array {
		$response = $this->rest( 'POST', "/flyleaf/v1/imports/$import_id", compact( 'rows', 'status', 'source' ) );
		$this->assertSame( 200, $response->get_status() );
		return $response->get_data();
	}

	/**
	 * Sends rows, and gives their results.
	 *
	 * @param array ...$rows The rows.
	 */
	protected function results( array ...$rows ): array {
		return array_column( $this->import( $rows ), 'result' );
	}
}

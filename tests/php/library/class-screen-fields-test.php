<?php
/**
 * The Library's reading statuses, audiobooks and covers.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Tests\Library;

use Flyleaf\Tests\Test_Case;

/**
 * Fields whose stored value is not the whole story.
 */
final class Screen_Fields_Test extends Test_Case {

	/**
	 * Logs in.
	 */
	protected function setUp(): void {
		$this->log_in_as( 'editor' );
	}

	/**
	 * Creates reviews.
	 *
	 * @param array<string, string> $books Their fields as a query string, by title.
	 */
	private function add( array $books ): void {
		foreach ( $books as $title => $query ) {
			$fields = wp_parse_args( $query, array( 'author' => 'Homer' ) );
			$id     = $this->create_review( $fields, array( 'post_title' => $title ) );
			if ( isset( $fields['featured'] ) ) {
				update_post_meta( $id, '_thumbnail_id', $fields['featured'] );
			}
		}
	}

	/**
	 * The rows listed, by title. Oldest first, unless the query sorts them.
	 *
	 * @param string $query Further parameters.
	 */
	private function rows( string $query = '' ): array {
		$rows = $this->rest( 'GET', 'wp/v2/posts', wp_parse_args( "library=true&context=edit&order=asc&$query" ) )->get_data();

		return array_combine( array_map( fn( $row ) => $row['title']['raw'], $rows ), $rows );
	}

	/**
	 * The titles listed.
	 *
	 * @param string $query Further parameters.
	 */
	private function listed( string $query ): string {
		return implode( ' ', array_keys( $this->rows( $query ) ) );
	}

	/**
	 * Adds an image.
	 *
	 * @param int[] $size Its metadata.
	 */
	private function image( array $size ): int {
		$id = wp_insert_attachment( array( 'post_mime_type' => 'image/jpeg' ), implode( 'x', $size ) . '.jpg' );
		wp_update_attachment_metadata( $id, $size );

		return $id;
	}

	/**
	 * No status means read.
	 */
	public function test_status(): void {
		$this->add( array_combine( array( 'Done', 'Now', 'Next', 'Never' ), array( '', 'status=reading', 'status=to-read', 'status=did-not-finish' ) ) );

		$this->assertSame( 'Now', $this->listed( 'libraryFilters[status][in][]=reading' ) );
		$this->assertSame( 'Done', $this->listed( 'libraryFilters[status][in][]=read' ) );
		$this->assertSame( 'Done Never', $this->listed( 'libraryFilters[status][in]=read,did-not-finish' ) );
		$this->assertSame( 'Never Done Now Next', $this->listed( 'libraryOrderby=status' ) );
		$this->assertSame( 400, $this->rest( 'GET', 'wp/v2/posts', wp_parse_args( 'library=true&libraryFilters[status][in][]=lost' ) )->get_status() );
	}

	/**
	 * Hours and discs count as no length.
	 */
	public function test_audiobooks(): void {
		$this->add(
			array(
				'Discs' => 'format=Audio CD&length=8&duration=600',
				'Long'  => 'format=Audible Audio&length=320&duration=95&earlier_reads=2019-04-29,2021-01-03',
				'Thin'  => 'format=Paperback&length=32',
			)
		);

		$this->assertSame( 'Thin', $this->listed( 'libraryFilters[length][max]=99' ) );
		$this->assertSame( 'Discs', $this->listed( 'libraryFilters[length][empty]=true' ) );
		$this->assertSame( 'Thin Long Discs', $this->listed( 'libraryOrderby=length' ) );
		$this->assertSame( 'Long Discs Thin', $this->listed( 'libraryOrderby=duration' ) );
		$this->assertSame( 'Discs', $this->listed( 'libraryFilters[duration][min]=100' ) );
		$this->assertSame( 'Long', $this->listed( 'libraryFilters[earlier_reads][contains]=2021' ) );
	}

	/**
	 * A banner is not a cover, however its size is stored.
	 */
	public function test_covers(): void {
		$wide   = $this->image( array_combine( array( 'width', 'height' ), array( 1200, 600 ) ) );
		$odd    = $this->image( array_combine( array( 'height', 'width' ), array( 300, 900 ) ) );
		$square = $this->image( array_combine( array( 'width', 'height' ), array( 500, 500 ) ) );
		$this->add(
			array(
				'Bare'     => '',
				'Banner'   => "featured=$wide",
				'Odd'      => "featured=$odd",
				'Deleted'  => 'cover_id=999999',
				'Featured' => "featured=$square",
				'Chosen'   => "featured=$wide&cover_id=$square",
				'Linked'   => "featured=$wide&cover_url=https://example.org/a.jpg",
			)
		);

		$this->assertSame( 'Bare Banner Odd Deleted', $this->listed( 'libraryCover=false' ) );
		$this->assertSame( 'Featured Chosen Linked', $this->listed( 'libraryCover=true' ) );

		$rows = $this->rows();
		$this->assertSame( array( 'Featured', 'Chosen' ), array_keys( array_filter( wp_list_pluck( $rows, 'flyleaf_cover' ) ) ) );
		$this->assertSame( wp_get_attachment_url( $square ), $rows['Chosen']['flyleaf_cover'] );
		$this->assertSame( wp_get_attachment_url( $wide ), $rows['Chosen']['flyleaf_thumbnail'] );
	}
}

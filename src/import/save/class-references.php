<?php
/**
 * Gives an imported review this site's IDs for the things that it refers to.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Import\Save;

use Flyleaf\Import\Matching\Matcher;
use Flyleaf\Import\Row;

use function Flyleaf\Book\is_review;
use function Flyleaf\Import\replace_ids;
use function Flyleaf\Shared\select_value;
use function Flyleaf\Shared\storable_html;

/**
 * Resolves the references of one row, which ../export/references.php wrote.
 *
 * @phpstan-import-type Reference from Row
 */
final class References {

	/**
	 * The row's references, by their kind and their ID on the other site.
	 *
	 * @var array<string, Reference>
	 */
	private array $references = array();

	/**
	 * The IDs on this site, by the same keys. Zero means that there is no such thing here.
	 *
	 * @var array<string, int>
	 */
	private array $ids = array();

	/**
	 * Takes the row.
	 */
	public function __construct( private readonly Row $row ) {
		foreach ( $row->post['references'] ?? array() as $reference ) {
			$this->references[ "{$reference['kind']} {$reference['id']}" ] = $reference;
		}
	}

	/**
	 * Adds the terms that the row describes. Call it before the post is saved, which would add them without their details.
	 */
	public function add_terms(): void {
		foreach ( wp_list_filter( $this->references, array( 'kind' => 'term' ) ) as $reference ) {
			$this->local_id( 'term', $reference['id'] );
		}
	}

	/**
	 * The row's content, with this site's IDs. It adds the synced patterns that the site lacks.
	 */
	public function content(): string {
		return $this->row->post ? replace_ids( $this->row->content, $this->local_id( ... ) ) : $this->row->content;
	}

	/**
	 * Whether content() found nothing for some ID. An image still shows without its ID, so it does not count.
	 */
	public function is_incomplete(): bool {
		$missing = array_intersect_key( $this->references, array_filter( $this->ids, fn( int $id ) => ! $id ) );

		return (bool) wp_list_filter( $missing, array( 'type' => 'attachment' ), 'NOT' );
	}

	/**
	 * The ID on this site, or a stand-in.
	 */
	private function local_id( string $kind, int $id ): int {
		$key = "$kind $id";
		if ( ! isset( $this->ids[ $key ] ) ) {
			// Set first, since a pattern can include itself.
			$this->ids[ $key ] = 0;
			$this->ids[ $key ] = isset( $this->references[ $key ] )
				? $this->find( $this->references[ $key ] )
				: $this->find_own_media( $kind, $id );
		}

		return $this->ids[ $key ] ? $this->ids[ $key ] : stand_in_id( '' );
	}

	/**
	 * Finds what a reference describes.
	 *
	 * @phpstan-param Reference $reference
	 */
	private function find( array $reference ): int {
		return match ( true ) {
			'term' === $reference['kind']  => described_term_id( $reference ),
			'user' === $reference['kind']  => get_user_by( 'slug', $reference['slug'] ?? '' )->ID ?? 0,
			isset( $reference['url'] )     => attachment_id( $reference['url'] ),
			isset( $reference['book'] )    => $this->find_review( $reference ),
			isset( $reference['content'] ) => $this->find_or_add_pattern( $reference ),
			default                        => $this->find_post( $reference ),
		};
	}

	/**
	 * Finds a review as its own row would. If it is not here yet, link_arrivals() replaces its stand-in when it comes.
	 *
	 * @phpstan-param Reference $reference
	 */
	private function find_review( array $reference ): int {
		// As a twin, it never matches what another row has made, such as a second review of the same book.
		$wanted = Row::from_request( $this->row->source, array( 'hasTwin' => true ) + $reference );
		if ( is_wp_error( $wanted ) ) {
			return 0;
		}
		$id = ( new Matcher( array( $wanted ), '' ) )->find_existing( $wanted )->id ?? 0;

		return is_review( $id ) ? $id : stand_in_id( $wanted->key() );
	}

	/**
	 * Finds a synced pattern with the same content, or adds one if this user may.
	 *
	 * @phpstan-param Reference $reference
	 */
	private function find_or_add_pattern( array $reference ): int {
		global $wpdb;

		$original = $reference['content'] ?? '';
		$content  = replace_ids( $original, $this->local_id( ... ) );
		// The GUID finds it again after the owner, or WordPress's filters, have changed it.
		$guid = 'urn:flyleaf-pattern:' . md5( "{$reference['id']} $original" );
		$id   = (int) select_value(
			"SELECT ID FROM $wpdb->posts WHERE post_type = 'wp_block' AND post_status = 'publish'
			AND ( guid = %s OR post_name = %s AND post_content = %s ) ORDER BY ID",
			array( $guid, sanitize_title( $reference['slug'] ?? '' ), storable_html( $content, 'post_content' ) )
		);
		if ( $id || ! current_user_can( get_post_type_object( 'wp_block' )->cap->create_posts ?? 'do_not_allow' ) ) {
			return $id;
		}

		$id = write_post(
			array(
				'guid'         => $guid,
				'post_type'    => 'wp_block',
				'post_status'  => 'publish',
				'post_title'   => $reference['title'] ?? '',
				'post_name'    => $reference['slug'] ?? '',
				'post_content' => $content,
			)
		);

		return is_wp_error( $id ) ? 0 : $id;
	}

	/**
	 * Finds any other post, such as a page, by its slug and title.
	 *
	 * @phpstan-param Reference $reference
	 */
	private function find_post( array $reference ): int {
		global $wpdb;

		return (int) select_value(
			"SELECT ID FROM $wpdb->posts WHERE post_type = %s AND post_name = %s AND post_title = %s ORDER BY ID",
			array(
				sanitize_key( $reference['type'] ?? '' ),
				sanitize_title( $reference['slug'] ?? '' ),
				storable_html( $reference['title'] ?? '', 'post_title' ),
			)
		);
	}

	/**
	 * Versions 1.0 and 1.1 did not export references. An ID is still right if the text has that attachment's address.
	 */
	private function find_own_media( string $kind, int $id ): int {
		$url  = 'post' === $kind ? (string) wp_get_attachment_url( $id ) : '';
		$stem = preg_quote( (string) preg_replace( '/(-scaled)?\.\w+$/', '', $url ), '#' );

		return '' !== $url && preg_match( "#$stem(-scaled|-\d+x\d+)?\.\w+#", $this->row->content ) ? $id : 0;
	}
}

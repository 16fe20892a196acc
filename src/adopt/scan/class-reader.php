<?php
/**
 * Reads one post through every source.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Adopt\Scan;

use Flyleaf\Adopt\Finding;
use Flyleaf\Adopt\Record;
use Flyleaf\Adopt\Source;
use Flyleaf\Adopt\Text\Content;
use WP_Post;

use function Flyleaf\Adopt\can_adopt_post;
use function Flyleaf\Adopt\only_empty_fields;
use function Flyleaf\Adopt\takes_genres;
use function Flyleaf\Adopt\Text\heading_of;
use function Flyleaf\Adopt\Text\read_words;
use function Flyleaf\Adopt\values_to_store;
use function Flyleaf\Book\fields;
use function Flyleaf\Book\get_field;
use function Flyleaf\Book\is_review;
use function Flyleaf\Book\plain_post_title;
use function Flyleaf\Shared\Text\plain_text;
use function Flyleaf\Shared\Text\shorten;

use const Flyleaf\Book\Blocks\BOOK_BLOCK;
use const Flyleaf\Book\IMPORT_META;

/**
 * What the owner mapped comes first, then plugins, then the post's own words.
 */
final class Reader {

	/**
	 * The plugins.
	 *
	 * @var Source[]
	 */
	private array $sources;

	/**
	 * Takes the owner's answers.
	 *
	 * @param list<array{key: string, field: string, scale?: float}> $mapping Which field each meta key holds.
	 * @param string|null                                            $order   Whether a title with a dash has the book's title or the author first.
	 */
	public function __construct( public readonly array $mapping = array(), public readonly ?string $order = null ) {
		$this->sources = Source::all();
	}

	/**
	 * Reads a post.
	 *
	 * @return array<string, mixed>|null A row of the preview, or null if there is nothing that the user may adopt.
	 */
	public function read( WP_Post $post ): ?array {
		if ( ! can_adopt_post( $post ) ) {
			return null;
		}

		$records    = Record::of_post( $post->ID );
		$unfinished = current( wp_list_filter( $records, array( 'is_done' => false ) ) );
		if ( $unfinished ) {
			$post_type = $unfinished->moved_from['type'] ?? $post->post_type;

			return $this->preview_row( $post, $this->unfinished_finding( $unfinished ), $post_type );
		}

		// The owner has seen what an adopted post says, and may have cleared some of it.
		$finding = $records ? read_mapped_meta( $post, $this->mapping ) : $this->find( $post );

		// With no values but a doubt, such as a picture of stars, the owner can still type them in.
		$is_open = $finding->doubts && ! $records && ! is_review( $post->ID );
		if ( 'post' === $post->post_type && ! $is_open && ! values_to_store( $post->ID, $finding->book ) ) {
			return null;
		}

		$finding->book   = only_empty_fields( $post->ID, $finding->book );
		$finding->genres = $finding->genres && takes_genres( $post ) ? $finding->genres : array();

		return $this->preview_row( $post, $finding, $post->post_type );
	}

	/**
	 * Gathers all that is said about a post's book. The source is the first that had anything.
	 */
	private function find( WP_Post $post ): Finding {
		$parts = array( read_mapped_meta( $post, $this->mapping ) );
		foreach ( array_filter( $this->sources, fn( Source $source ) => in_array( $source->post_type, array( 'post', $post->post_type ), true ) ) as $source ) {
			$parts[] = new Finding( $source->name );
			( $source->read )( end( $parts ), $post );
		}

		$parts   = array_values( array_filter( $parts, fn( Finding $part ) => $part->book || $part->doubts ) );
		$source  = 'post' === $post->post_type ? $parts[0]->source ?? 'text' : array_column( $this->sources, 'name', 'post_type' )[ $post->post_type ];
		$finding = array_reduce( $parts, fn( Finding $all, Finding $part ) => $all->merge( $part ), new Finding( $source ) );

		// An imported review's title is its book's, and its rating is the file's.
		if ( ! metadata_exists( 'post', $post->ID, IMPORT_META ) ) {
			$content = new Content( $post->post_content, array( BOOK_BLOCK, ...array_column( $this->sources, 'block' ) ) );
			$finding->merge( read_words( heading_of( $post ), $content, $this->known( $post, $finding ), $this->order ) );
		}
		if ( 'post' !== $post->post_type ) {
			$finding->read( 'title', plain_post_title( $post->ID ) );
		}
		if ( $this->is_vague( $finding ) && ! $finding->doubts && ! is_review( $post->ID ) ) {
			$finding->doubts[] = __( 'This post may not be a book review.', 'flyleaf' );
		}

		return $finding;
	}

	/**
	 * Whether other posts have such values too: a mapped "source" or "series", or a rating that could be a recipe's.
	 */
	private function is_vague( Finding $finding ): bool {
		return ! $finding->has( 'title', 'author', 'isbn' )
			&& ( 'meta' === $finding->source ? ! $finding->has( 'rating' ) : ! ( $this->sources[ $finding->source ]->is_for_books ?? true ) );
	}

	/**
	 * Adds a post's own fields to what its plugins say.
	 */
	private function known( WP_Post $post, Finding $finding ): Finding {
		$known = new Finding();
		foreach ( array( 'title', 'author', 'rating' ) as $name ) {
			$known->read( $name, (string) get_field( $post->ID, $name ) );
		}

		return $known->merge( $finding );
	}

	/**
	 * Describes a finding for the REST API. See admin/model.ts.
	 *
	 * @param string $post_type The type that the post has, or had before an unfinished adoption.
	 * @return array<string, mixed>
	 */
	private function preview_row( WP_Post $post, Finding $finding, string $post_type ): array {
		$names = array_keys( fields() );
		$kept  = array_combine( $names, array_map( fn( string $name ) => isset( $finding->book[ $name ] ) ? null : get_field( $post->ID, $name ), $names ) );

		return array(
			'postId'     => $post->ID,
			'source'     => $finding->source,
			'book'       => (object) $finding->book,
			'sure'       => ! $finding->doubts,
			'kept'       => (object) array_filter( $kept, 'is_scalar' ),
			'genres'     => $finding->genres,
			'words'      => array_map( fn( string $words ) => shorten( $words, 200 ), $finding->words ),
			'doubts'     => $finding->doubts,
			'notes'      => $finding->notes,
			'needsOrder' => $finding->needs_order,
			'postTitle'  => plain_post_title( $post->ID ),
			'postType'   => $post_type,
			'link'       => post_type_exists( $post->post_type ) ? get_permalink( $post ) : null,
		);
	}

	/**
	 * What the owner had chosen for a post whose request was killed, corrections included.
	 */
	private function unfinished_finding( Record $record ): Finding {
		$genres = array_diff( $record->added, array( (int) get_option( 'default_category' ) ) );
		$names  = array_map( fn( int $id ) => plain_text( get_cat_name( $id ) ), $genres );

		return new Finding( 'unfinished', $record->book, array_values( array_filter( $names ) ) );
	}
}

<?php
/**
 * What the URL asks of one loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use WP_Block;

use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\Text\clean_text;

/**
 * One loop's URL parameters. Anything malformed reads as absent.
 */
final class Loop_State {

	private const MOST_TERMS = 30;

	/**
	 * Reads a loop's state.
	 *
	 * @param int|null     $id     The loop's `queryId`, or null if it inherits the template's query.
	 * @param array<mixed> $params The URL's parameters, decoded and without slashes.
	 */
	public function __construct( public readonly ?int $id, private readonly array $params ) {}

	/**
	 * The state of the loop around a block.
	 *
	 * @param WP_Block $block A block that uses the `query` and `queryId` context.
	 */
	public static function for_block( WP_Block $block ): self {
		return new self( empty( $block->context['query']['inherit'] ) ? (int) ( $block->context['queryId'] ?? 0 ) : null, request_params() );
	}

	/**
	 * The name of one of this loop's parameters.
	 *
	 * @param string $key `search`, `page` or a filter's name.
	 */
	public function param( string $key ): string {
		if ( 'search' === $key ) {
			return null === $this->id ? 'instant-search' : "instant-search-$this->id";
		}

		return null === $this->id ? "query-$key" : "query-$this->id-$key";
	}

	/**
	 * The search text. Empty text is not absent: it clears a term saved on the loop.
	 */
	public function search(): ?string {
		return $this->text( 'search' );
	}

	/**
	 * All that the URL asks for. A visitor's own search is ranked, unless they chose another order.
	 *
	 * @param string $starting  The text to search for if the URL has none.
	 * @param bool   $is_ranked Whether that text is ranked too.
	 */
	public function criteria( string $starting = '', bool $is_ranked = false ): Criteria {
		$text   = $this->search() ?? $starting;
		$rating = (string) $this->text( 'rating' );
		$sort   = in_array( $this->text( 'sort' ), Criteria::SORTS, true ) ? $this->text( 'sort' ) : null;
		$sort ??= $is_ranked || $text !== $starting ? 'relevance' : null;

		return new Criteria(
			$text,
			is_numeric( $rating ) && $rating > 0 && $rating <= 5 ? (float) $rating : null,
			array_filter( array_combine( Criteria::TAXONOMIES, array_map( $this->slugs( ... ), Criteria::TAXONOMIES ) ) ),
			$this->name( 'author' ),
			$this->name( 'series' ),
			'relevance' === $sort && '' === $text ? null : $sort
		);
	}

	/**
	 * The page of a loop that has its own query.
	 */
	public function page(): int {
		return max( 1, (int) $this->text( 'page' ) );
	}

	/**
	 * A comma-separated parameter as slugs, with their percent-encoding undone as in a browser's address bar.
	 *
	 * @param string $taxonomy The taxonomy.
	 * @return string[]
	 */
	private function slugs( string $taxonomy ): array {
		$names = array_slice( explode( ',', (string) $this->text( $taxonomy ), self::MOST_TERMS + 1 ), 0, self::MOST_TERMS );
		$slugs = array_map( fn( string $name ) => (string) clean_text( rawurldecode( sanitize_title_for_query( $name ) ) ), $names );

		return array_values( array_unique( array_filter( $slugs, fn( string $slug ) => '' !== $slug ) ) );
	}

	/**
	 * A parameter that names an author or a series.
	 *
	 * @param string $key As for param().
	 */
	private function name( string $key ): ?string {
		$name = (string) $this->text( $key );

		return '' === $name || mb_strlen( $name ) > Criteria::MOST_CHARACTERS ? null : $name;
	}

	/**
	 * One parameter as a trimmed line of text.
	 *
	 * @param string $key As for param().
	 */
	private function text( string $key ): ?string {
		$value = $this->params[ $this->param( $key ) ] ?? null;

		return is_string( $value ) ? clean_text( $value ) : null;
	}
}

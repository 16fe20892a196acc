<?php
/**
 * What the URL asks of one loop.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search;

use WP_Block;

/**
 * One loop's URL parameters. Anything malformed reads as absent.
 */
final class Loop_State {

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
	 * The page of a loop that has its own query.
	 */
	public function page(): int {
		return max( 1, (int) $this->text( 'page' ) );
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

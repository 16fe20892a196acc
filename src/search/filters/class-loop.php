<?php
/**
 * The loop that a filter block controls.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Filters;

use Flyleaf\Search\Loop_State;
use Flyleaf\Search\Results\Results;
use WP_Block;
use WP_Query;

use function Flyleaf\Search\loop_url;
use function Flyleaf\Search\Results\loop_query;

/**
 * A loop's state and results, and the links that change them.
 */
final class Loop {

	/**
	 * By key, the URL without that parameter. A filter has dozens of links, which differ only there.
	 *
	 * @var array<string, string>
	 */
	private array $urls_without = array();

	/**
	 * Holds the parts.
	 *
	 * @param WP_Block   $block   The filter block.
	 * @param Loop_State $state   The loop's parameters.
	 * @param WP_Query   $query   Its query.
	 * @param Results    $results Its results.
	 */
	private function __construct(
		public readonly WP_Block $block,
		public readonly Loop_State $state,
		public readonly WP_Query $query,
		public readonly Results $results
	) {}

	/**
	 * The loop around a block, or null if there is none that a visitor can narrow.
	 *
	 * @param WP_Block $block A filter block.
	 */
	public static function around( WP_Block $block ): ?self {
		// The REST route that renders the editor's preview passes no context.
		$query = $block->context['query'] ?? $block->attributes['previewQuery'] ?? null;
		if ( ! is_array( $query ) ) {
			return null;
		}

		$block->context['query'] = $query;

		$wp_query = loop_query( $block );
		$results  = Results::of( $wp_query );

		return $results ? new self( $block, Loop_State::for_block( $block ), $wp_query, $results ) : null;
	}

	/**
	 * The first page with one filter changed.
	 *
	 * @param string $key       As for Loop_State::param().
	 * @param string ...$values Its values. With none it is removed.
	 */
	public function url( string $key, string ...$values ): string {
		$this->urls_without[ $key ] ??= loop_url( $this->state, array( $key => null ) );

		$url = $this->urls_without[ $key ];
		if ( ! $values ) {
			return $url;
		}

		// One choice has one URL, whatever order it was made in, so caches can share it.
		sort( $values, SORT_STRING );

		return $url . ( str_contains( $url, '?' ) ? '&' : '?' ) . $this->state->param( $key ) . '=' . implode( ',', array_map( 'rawurlencode', $values ) );
	}
}

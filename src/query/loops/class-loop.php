<?php
/**
 * One Query Loop on the page.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query\Loops;

use Flyleaf\Query\Query_Var;
use WP_Block;
use WP_Query;

use function Flyleaf\Shared\request_params;
use function Flyleaf\Shared\Text\clean_text;

/**
 * A loop's settings, its URL parameters, and the posts that it shows on this page.
 */
final class Loop {

	/**
	 * Whether it shows the template's query.
	 *
	 * @var bool
	 */
	public readonly bool $is_inherited;

	/**
	 * The posts that it must leave out.
	 *
	 * @var int[]
	 */
	public array $excluded = array();

	/**
	 * The posts that it shows, once they are known.
	 *
	 * @var int[]|null
	 */
	public ?array $shown = null;

	/**
	 * The offset of its share of the main query's posts: on the first page, and on later ones.
	 *
	 * @var array{int, int}
	 */
	public array $starts = array( 0, 0 );

	/**
	 * The query that its Post Template is rendering, from the first post on.
	 *
	 * @var WP_Query|null
	 */
	public ?WP_Query $running_query = null;

	/**
	 * Describes a loop.
	 *
	 * @param array<string, mixed> $parsed  The parsed block.
	 * @param int|null             $id      Its `queryId` on this page.
	 * @param int                  $post_id The current post where the loop is placed, or 0.
	 */
	public function __construct( private readonly array $parsed, public readonly ?int $id = null, public readonly int $post_id = 0 ) {
		// The block's default `query` inherits.
		$this->is_inherited = ! isset( $parsed['attrs']['query'] ) || ! empty( $parsed['attrs']['query']['inherit'] );
	}

	/**
	 * Returns the loop around a block. Outside a page, as in the editor's preview, it is made from the block's context.
	 *
	 * @param WP_Block $block A block that uses the `query` and `queryId` context.
	 */
	public static function of( WP_Block $block ): self {
		$id = is_numeric( $block->context['queryId'] ?? null ) ? (int) $block->context['queryId'] : null;

		return Page::current()->loop( $id ) ?? new self( array( 'attrs' => array( 'query' => $block->context['query'] ?? array() ) ), $id );
	}

	/**
	 * Returns a loop that inherits the template's query. All such loops share their URL parameters.
	 */
	public static function inherited(): self {
		return new self( array() );
	}

	/**
	 * Returns the name of one of the loop's URL parameters.
	 *
	 * @param string $key `search`, `page`, `sort` or a filter's name.
	 */
	public function param( string $key ): string {
		// Core's page parameter for a loop without an ID has no number either.
		$number = $this->is_inherited || ( null === $this->id && 'page' === $key ) ? '' : '-' . (int) $this->id;

		return 'search' === $key ? "instant-search$number" : "query$number-$key";
	}

	/**
	 * Returns a URL parameter's value as one trimmed line, or null if it is absent or malformed.
	 *
	 * @param string $key As for param().
	 */
	public function url_value( string $key ): ?string {
		$value = request_params()[ $this->param( $key ) ] ?? null;

		return is_string( $value ) ? clean_text( $value ) : null;
	}

	/**
	 * Returns the page that the URL asks for, if the loop has its own query.
	 */
	public function page(): int {
		return max( 1, (int) $this->url_value( 'page' ) );
	}

	/**
	 * Whether a boolean setting is on.
	 *
	 * @param string $setting `hideOnPaged`, `excludeDisplayed` or `hideWhenEmpty`.
	 */
	public function has( string $setting ): bool {
		return ! empty( $this->parsed['attrs']['flyleafLoop'][ $setting ] );
	}

	/**
	 * Whether it lists posts. A loop may hold only a search box or page links.
	 */
	public function lists_posts(): bool {
		return has_post_template( $this->parsed['innerBlocks'] ?? array() );
	}

	/**
	 * Whether any of its blocks may need the number of all its posts. Counting takes far longer than finding one page.
	 */
	public function needs_total(): bool {
		return ! $this->lists_posts() || may_show_total( $this->parsed['innerBlocks'] );
	}

	/**
	 * Returns its share: how many of the main query's posts it shows on each page.
	 *
	 * @return int|null Null if it shows all of them.
	 */
	public function share(): ?int {
		$per_page = $this->parsed['attrs']['flyleafLoop']['perPage'] ?? null;

		return match ( true ) {
			! $this->is_inherited || ! $this->lists_posts()                => null,
			is_numeric( $per_page ) && $per_page >= 1                      => (int) min( $per_page, MAX_PER_PAGE ),
			$this->has( 'excludeDisplayed' ) || $this->has( 'hideOnPaged' ) => default_per_page(),
			default                                                        => null,
		};
	}

	/**
	 * Whether its controls update it in place. One that has none needs no script, whatever its setting.
	 */
	public function is_live(): bool {
		return true === ( $this->parsed['attrs']['enhancedPagination'] ?? false ) && $this->needs_total();
	}

	/**
	 * Whether paging or searching another loop can change this one, so that the router must update it.
	 */
	public function is_region(): bool {
		return $this->is_inherited || $this->has( 'hideOnPaged' ) || $this->has( 'excludeDisplayed' ) || $this->is_live();
	}

	/**
	 * Whether it is left out because it belongs to the top of the first page.
	 */
	public function is_paged_away(): bool {
		return $this->has( 'hideOnPaged' ) && ( is_later_page() || ( ! $this->is_inherited && is_period_list() ) );
	}

	/**
	 * Whether it is left out of this page. A loop that a visitor's search has emptied stays, with its controls.
	 */
	public function is_hidden(): bool {
		if ( $this->is_paged_away() ) {
			return true;
		}

		// The loops above may have taken all of a young blog's posts.
		$has_leftovers = $this->is_inherited && $this->lists_posts() && get_query_var( Query_Var::EXCLUDE );
		if ( ( ! $this->has( 'hideWhenEmpty' ) && ! $has_leftovers ) || $this->posts() ) {
			return false;
		}

		$args = $this->is_inherited ? $GLOBALS['wp_query']->query_vars : $this->query_args();

		return empty( $args[ Query_Var::IS_NARROWED ] );
	}

	/**
	 * The posts that it shows, or would if it were not hidden.
	 *
	 * @return int[]
	 */
	public function posts(): array {
		$this->shown ??= match ( true ) {
			! $this->lists_posts()                    => array(),
			! $this->is_inherited                     => $this->own_posts(),
			$this->has( 'hideOnPaged' ) && is_paged() => first_page_share( $this, $GLOBALS['wp_query']->query_vars ),
			default                                   => array_column( $this->share_of( $GLOBALS['wp_query'] ), 'ID' ),
		};

		return $this->shown;
	}

	/**
	 * Returns its share of the main query's posts.
	 *
	 * @return array<int|\WP_Post>
	 */
	public function share_of( WP_Query $query ): array {
		$share = $query->get( Query_Var::PAGE_SIZES ) ? $this->share() : null;

		return array_slice( (array) $query->posts, null === $share ? 0 : $this->starts[ (int) $query->is_paged() ], $share );
	}

	/**
	 * Runs its own query.
	 *
	 * @return int[]
	 */
	private function own_posts(): array {
		if ( $this->has( 'hideOnPaged' ) && is_later_page() ) {
			return post_ids( array( 'no_found_rows' => true ) + $this->query_args() );
		}

		// With the same arguments, its Post Template is then answered from core's cache.
		return array_column( (array) ( new WP_Query( $this->query_args() ) )->posts, 'ID' );
	}

	/**
	 * The arguments of its own query, as its Post Template gets them.
	 *
	 * @return array<string, mixed>
	 */
	private function query_args(): array {
		$parsed = array_replace_recursive( $this->parsed, null === $this->id ? array() : array( 'attrs' => array( 'queryId' => $this->id ) ) );

		return build_query_vars_from_query_block( block_inside( new WP_Block( $parsed ) ), $this->has( 'hideOnPaged' ) ? 1 : $this->page() );
	}
}

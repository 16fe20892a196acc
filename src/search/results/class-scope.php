<?php
/**
 * The posts that a query may show, before a visitor narrows them.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Query_Var;
use WeakMap;
use WP_Query;

use function Flyleaf\Search\cached_list;
use function Flyleaf\Search\cached_result;
use function Flyleaf\Search\Index\decode_ids;
use function Flyleaf\Shared\published_sql;
use function Flyleaf\Shared\select_column;
use function Flyleaf\Shared\select_value;

/**
 * A query's own SQL. Results come only from here, so a URL can narrow what the owner and plugins chose, and never widen it.
 */
final class Scope {

	/**
	 * Above this many posts, reading the whole scope is quicker than an IN list.
	 */
	private const MAX_NAMED_POSTS = 500;

	/**
	 * The same, for a scope whose list is cached.
	 */
	private const MAX_NAMED_IF_CACHED = 12;

	/**
	 * The scope of each query that has run.
	 *
	 * @var WeakMap<WP_Query, self>|null
	 */
	private static ?WeakMap $scopes = null;

	/**
	 * Holds the clauses.
	 *
	 * @param string $where   Conditions, each beginning with AND.
	 * @param string $groupby The grouping, or nothing.
	 */
	private function __construct( public readonly string $join, public readonly string $where, public readonly string $groupby, public readonly string $orderby ) {}

	/**
	 * Records a query's final clauses.
	 *
	 * @param array<string, string> $clauses The clauses.
	 * @return array<string, string>
	 */
	public static function record( array $clauses, WP_Query $query ): array {
		if ( criteria_of( $query ) ) {
			$text  = (string) $query->get( Query_Var::SEARCH );
			$where = '' === $text || should_handle_query( $query ) ? $clauses['where'] : str_replace( search_sql( $text ), '', $clauses['where'] );

			self::$scopes         ??= new WeakMap();
			self::$scopes[ $query ] = new self( $clauses['join'], $where, $clauses['groupby'], $clauses['orderby'] );
		}

		return $clauses;
	}

	/**
	 * The scope of a query that has criteria and has run.
	 */
	public static function of( WP_Query $query ): ?self {
		return self::$scopes[ $query ] ?? null;
	}

	/**
	 * Lists the published posts in scope.
	 *
	 * @param array<int, mixed>|null $among Post ids, as keys, or null for all.
	 * @param string|null            $sort  `newest` or `oldest` replace the query's own order.
	 * @return array<int, int> Post ids, as keys, in order.
	 */
	public function posts( ?array $among, ?string $sort ): array {
		global $wpdb;

		if ( array() === $among ) {
			return array();
		}

		$named = null !== $among && count( $among ) <= ( $this->is_simple() ? self::MAX_NAMED_IF_CACHED : self::MAX_NAMED_POSTS ) ? array_keys( $among ) : null;
		$order = match ( $sort ) {
			'newest' => "$wpdb->posts.post_date DESC, $wpdb->posts.ID DESC",
			'oldest' => "$wpdb->posts.post_date ASC, $wpdb->posts.ID ASC",
			default  => '' === $this->orderby ? "$wpdb->posts.ID DESC" : $this->orderby,
		};

		$sql   = $this->select_sql( published_sql( $named ) ) . " ORDER BY $order";
		$key   = array( $wpdb->remove_placeholder_escape( $sql ) );
		$read  = fn(): string => implode( ',', select_column( $sql ) );
		$posts = cached_result( $key, fn() => array_flip( decode_ids( null === $named && $this->is_simple() ? cached_list( $key, $read ) : $read() ) ), null === $named );

		return null === $among ? $posts : array_intersect_key( $posts, $among );
	}

	/**
	 * Whether any published post in scope has a term of a taxonomy.
	 *
	 * @param int[] $except Terms that do not count.
	 */
	public function has_term( string $taxonomy, array $except ): bool {
		global $wpdb;

		$terms    = $wpdb->prepare( 'term.taxonomy = %s', $taxonomy ) . ' AND term.term_id NOT IN ( ' . implode( ',', wp_parse_id_list( array( 0, ...$except ) ) ) . ' )';
		$has_term = "$wpdb->posts.ID IN ( SELECT link.object_id FROM $wpdb->term_relationships link JOIN $wpdb->term_taxonomy term ON term.term_taxonomy_id = link.term_taxonomy_id WHERE $terms )";

		// A scope may hold a visitor's text, so it is not cached.
		return (bool) select_value( $this->select_sql( published_sql() . " AND $has_term" ) . ' LIMIT 1' );
	}

	/**
	 * Selects the posts in scope that meet a condition.
	 */
	private function select_sql( string $condition ): string {
		global $wpdb;

		$grouping = '' === $this->groupby ? '' : "GROUP BY $this->groupby";

		return "SELECT $wpdb->posts.ID FROM $wpdb->posts $this->join WHERE ( 1=1 $this->where ) AND $condition $grouping";
	}

	/**
	 * Whether it reads only the posts table, and calls no function such as RAND(). Then only a change to a post can change its list.
	 */
	private function is_simple(): bool {
		return '' === trim( $this->join ) && ! preg_match( '/\bSELECT\b|\w\(|\bCURRENT_/i', "$this->where $this->orderby" );
	}
}

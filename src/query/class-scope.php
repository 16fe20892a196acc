<?php
/**
 * The posts that a query may show.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

use Generator;
use stdClass;
use WeakMap;
use WP_Query;

use function Flyleaf\Book\Table\book_rows;
use function Flyleaf\Book\Table\join_books;
use function Flyleaf\Shared\remember;
use function Flyleaf\Shared\select_ids;

use const Flyleaf\Book\Table\BOOKS_CACHE;

/**
 * A query's own SQL, after every plugin has changed it. Whatever starts from here keeps all that plugins have added.
 */
final class Scope {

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
	private function __construct(
		public readonly string $join,
		public readonly string $where,
		public readonly string $groupby,
		public readonly string $orderby
	) {}

	/**
	 * Records a query's final clauses.
	 *
	 * @param array<string, string|null> $clauses The clauses.
	 * @return array<string, string|null>
	 */
	public static function record( array $clauses, WP_Query $query ): array {
		global $wpdb;

		$clause  = fn( string $name ): string => (string) ( $clauses[ $name ] ?? '' );
		$groupby = '' === $clause( 'groupby' ) && '' !== $clause( 'distinct' ) ? "$wpdb->posts.ID" : $clause( 'groupby' );

		self::$scopes         ??= new WeakMap();
		self::$scopes[ $query ] = new self( $clause( 'join' ), $clause( 'where' ), $groupby, $clause( 'orderby' ) );

		return $clauses;
	}

	/**
	 * The scope of a query that has run with its filters on.
	 */
	public static function of( WP_Query $query ): ?self {
		return self::$scopes[ $query ] ?? null;
	}

	/**
	 * The scope of a query, without running it.
	 *
	 * @param array<string, mixed> $args The query's arguments.
	 */
	public static function of_args( array $args ): self {
		$query = new WP_Query();
		$skip  = fn( mixed $posts, WP_Query $running ): mixed => $running === $query ? array() : $posts;

		add_filter( 'posts_pre_query', $skip, PHP_INT_MAX, 2 );
		$query->query( $args );
		remove_filter( 'posts_pre_query', $skip, PHP_INT_MAX );

		return self::of( $query ) ?? new self( '', ' AND 0=1', '', '' );
	}

	/**
	 * The same scope with more conditions, which may name the books table's columns.
	 *
	 * @param string $where Each beginning with AND.
	 */
	public function narrow( string $where ): self {
		return new self( $this->join, " AND ( 1=1 $this->where ) $where", $this->groupby, $this->orderby );
	}

	/**
	 * The same scope without a condition that the theme itself added.
	 */
	public function without( string $where ): self {
		return new self( $this->join, str_replace( $where, '', $this->where ), $this->groupby, $this->orderby );
	}

	/**
	 * Identifies its posts, for a cache's key.
	 */
	public function hash(): string {
		return md5( $GLOBALS['wpdb']->remove_placeholder_escape( "$this->join $this->where" ) );
	}

	/**
	 * Lists some of its posts.
	 *
	 * @param string $order Terms for ORDER BY, or nothing.
	 * @return int[]
	 */
	public function ids( string $order, int $limit, int $offset = 0 ): array {
		global $wpdb;

		return select_ids(
			"SELECT $wpdb->posts.ID FROM $wpdb->posts " . join_books( $this->join ) . " WHERE 1=1 $this->where"
			. ( '' === $this->groupby ? '' : " GROUP BY $this->groupby" )
			. ( '' === $order ? '' : " ORDER BY $order" )
			. " LIMIT $offset, $limit"
		);
	}

	/**
	 * Reads some columns of all its posts.
	 *
	 * @param string[] $columns As for book_rows().
	 * @param string   $extra   Likewise.
	 * @return Generator<array<int, stdClass>>
	 */
	public function rows( array $columns, string $extra = '' ): Generator {
		return book_rows( $this->join, "1=1 $this->where", $columns, $extra );
	}

	/**
	 * Caches something about its posts until any post or term changes.
	 *
	 * @template T
	 * @param string        $name     What it is: one of a limited set.
	 * @param callable(): T $callback Computes it.
	 * @param array<mixed>  $depends  What else it depends on.
	 * @return T
	 */
	public function remember( string $name, callable $callback, array $depends = array() ): mixed {
		$hash = $this->hash();
		// Scopes share 256 transients, since visitors can ask for any number of them.
		$slot = "{$name}_" . substr( $hash, 0, 2 );

		return remember( BOOKS_CACHE, $slot, $callback, array( $hash, $depends ), HOUR_IN_SECONDS );
	}
}

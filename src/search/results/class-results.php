<?php
/**
 * Searches, filters, sorts and counts the posts of one query.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Query\Counts;
use Flyleaf\Query\Query_Var;
use Flyleaf\Query\Scope;
use Flyleaf\Search\Criteria;
use Flyleaf\Search\Matches;
use WP_Query;

use function Flyleaf\Query\Loops\without_posts_sql;
use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Shared\in_sql;
use function Flyleaf\Shared\memoize;
use function Flyleaf\Shared\published_sql;

/**
 * All pages of a query under a visitor's criteria. Each step is memoized, since several blocks need it.
 */
final class Results {

	/**
	 * Naming or sorting this many posts in SQL is always quick.
	 */
	private const FEW_MATCHES = 400;

	/**
	 * The filters whose blocks show counts.
	 */
	private const COUNTED_FILTERS = array( 'status', 'rating', ...Criteria::TAXONOMIES );

	/**
	 * Stores the inputs. Results are computed lazily.
	 *
	 * @param Scope $scope What the query may show.
	 */
	private function __construct( public readonly WP_Query $query, public readonly Criteria $criteria, private readonly Scope $scope ) {}

	/**
	 * The results of a loop's query.
	 *
	 * @param WP_Query $query A query that has run.
	 * @return self|null Null for a query that a visitor cannot narrow, such as that of a single post.
	 */
	public static function of( WP_Query $query ): ?self {
		$criteria = criteria_of( $query );
		$scope    = $criteria ? Scope::of( $query )?->narrow( ' AND ' . published_sql() ) : null;

		return $criteria && $scope ? new self( $query, $criteria, $scope ) : null;
	}

	/**
	 * The same without some filters, or without the `text`.
	 */
	public function without( string ...$filters ): self {
		return new self( $this->query, $this->criteria->without( ...$filters ), $this->scope );
	}

	/**
	 * The same with the posts of the loops above. They come back when a visitor chooses a filter, so its counts have them.
	 */
	public function with_shown_posts(): self {
		$exclusion = without_posts_sql( $this->query->get( Query_Var::EXCLUDE ) );

		return new self( $this->query, $this->criteria, $this->scope->without( $exclusion ) );
	}

	/**
	 * Some of the posts, in order.
	 *
	 * @return int[]
	 */
	public function ids( int $limit, int $offset ): array {
		$find = function () use ( $limit, $offset ): array {
			$all = $this->matches();
			if ( ! $all ) {
				return $this->list( null, $limit, $offset );
			}

			// A shortcut nearly always fills the page, and the database then need not read a list of thousands.
			$is_ranked = 'relevance' === $this->criteria->sort;
			$best      = $is_ranked ? $all->best( $offset + $limit ) : $all;
			$first     = 4 * ( $offset + $limit );
			$ids       = array();
			if ( $best !== $all ) {
				$ids = $this->list( $best, $limit, $offset );
			} elseif ( ! $is_ranked && $first <= self::FEW_MATCHES && $this->is_broad( $all ) ) {
				$ids = array_slice( $all->among( $this->list( null, $first, 0 ) ), $offset, $limit );
			}

			return count( $ids ) < $limit ? $this->list( $all, $limit, $offset ) : $ids;
		};

		return $this->step( array( $limit, $offset, $this->scope->orderby ), $find );
	}

	/**
	 * How many posts there are in all, and by rating, status and term.
	 */
	public function counts(): Counts {
		$count = function (): Counts {
			if ( '' !== $this->criteria->text ) {
				$chosen = array_sum( self::bits( $this->criteria ) );
				$groups = $this->without( 'sort', ...self::COUNTED_FILTERS )->count_matches();

				return Counts::sum( array_filter( $groups, fn( int $failed ): bool => ! ( $failed & $chosen ), ARRAY_FILTER_USE_KEY ) );
			}

			// Visitors share a few filters, but each types something else.
			$scope = $this->narrowed( null );

			// A page needs its counts with fewer filters too, and those must not take the place of these.
			return $scope->remember( 'counts' . count( $this->criteria->filters() ), fn() => Counts::of( $scope ) );
		};

		return $this->without( 'sort' )->step( array( 'counts' ), $count );
	}

	/**
	 * The posts that match the text, in scope or not. Null if there is no text.
	 */
	public function matches(): ?Matches {
		if ( '' === $this->criteria->text ) {
			return null;
		}

		$unfiltered = $this->without( 'sort', ...Criteria::FILTERS );
		$find       = fn(): Matches => $this->criteria->is_too_long()
			? find_matches( $this->criteria, $this->query )
			: engine_matches( $this->criteria->text, $this->query ) ?? $unfiltered->own_matches();

		return $unfiltered->step( array( 'matches' ), $find );
	}

	/**
	 * Asks the database for some of the posts, in order.
	 *
	 * @param Matches|null $matches As for narrowed().
	 * @return int[]
	 */
	private function list( ?Matches $matches, int $limit, int $offset ): array {
		$order = sort_sql( $this->criteria, $matches, $this->scope->orderby );

		return $this->narrowed( $matches, $this->is_quicker_by_date() )->ids( $order, $limit, $offset );
	}

	/**
	 * Counts the matches in one pass, which serves the list and each of its filters.
	 *
	 * @return array<int, Counts> By the sum of the bits() of the query's filters that the posts fail.
	 */
	private function count_matches(): array {
		$all    = criteria_of( $this->query ) ?? $this->criteria;
		$failed = array();
		foreach ( self::bits( $all ) as $filter => $bit ) {
			$alone    = $all->without( ...array_diff( Criteria::FILTERS, array( $filter ) ) );
			$failed[] = 'CASE WHEN 1=1' . filters_sql( $alone ) . " THEN 0 ELSE $bit END";
		}

		$count = function () use ( $failed ): array {
			$matches = $this->matches() ?? new Matches();
			$scope   = $this->narrowed( $this->is_broad( $matches ) ? null : $matches );

			return Counts::by_group( $scope, implode( ' + ', $failed ), $matches->scores );
		};

		return $this->step( array( 'groups', $failed ), $count );
	}

	/**
	 * A bit for each of the COUNTED_FILTERS that is set.
	 *
	 * @return array<string, int> By filter.
	 */
	private static function bits( Criteria $criteria ): array {
		return array_map( fn( int $place ): int => 1 << $place, array_flip( array_intersect( self::COUNTED_FILTERS, $criteria->filters() ) ) );
	}

	/**
	 * The scope, narrowed by the filters and to some matches, if there are any to go by.
	 *
	 * @param bool $is_by_date Whether to give the conditions a form that no index serves, so that the database starts from the dates.
	 */
	private function narrowed( ?Matches $matches, bool $is_by_date = false ): Scope {
		global $wpdb;

		$is_match = $matches ? ' AND ' . in_sql( "$wpdb->posts.ID", array_keys( $matches->scores ) ) : '';
		$where    = $is_match . filters_sql( $this->criteria );

		return $this->scope->narrow( $is_by_date ? " AND CASE WHEN 1=1 $where THEN 1 END" : $where );
	}

	/**
	 * Whether going through the posts by date soon fills a page. Left to itself, the database would sort every result.
	 */
	private function is_quicker_by_date(): bool {
		return in_array( $this->criteria->sort, array( null, 'newest', 'oldest' ), true ) && $this->counts()->total > self::FEW_MATCHES;
	}

	/**
	 * Whether so many of the posts match that reading the others too is quicker than naming these.
	 */
	private function is_broad( Matches $matches ): bool {
		$count = count( $matches->scores );

		return $count > self::FEW_MATCHES && $count > $this->without( 'text', ...Criteria::FILTERS )->counts()->total / 2;
	}

	/**
	 * Returns the posts that have every word or, if none of those is in scope, the most words.
	 */
	private function own_matches(): Matches {
		$matches     = find_matches( $this->criteria, $this->query );
		$is_in_scope = fn( Matches $found ): bool => $found->scores && $this->narrowed( $found )->ids( '', 1 );
		$word_count  = count( required_words( search_words( $this->criteria->text ) ) );
		if ( ! $this->criteria->allows_partial || $word_count < 2 || $is_in_scope( $matches ) ) {
			return $matches;
		}

		$partial = find_matches( $this->criteria, $this->query, true );
		for ( $words = $word_count - 1; $words > 0; $words-- ) {
			$closest = $partial->at_least( $words * Matches::PER_WORD );
			if ( $is_in_scope( $closest ) ) {
				return $closest;
			}
		}

		return new Matches();
	}

	/**
	 * Memoizes one step.
	 *
	 * @template T
	 * @param array<mixed>  $key      Names it.
	 * @param callable(): T $callback Computes it.
	 * @return T
	 */
	private function step( array $key, callable $callback ): mixed {
		return memoize( array( $key, $this->scope->hash(), $this->criteria, uses_other_engine( $this->query ) ), $callback );
	}
}

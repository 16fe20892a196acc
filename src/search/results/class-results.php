<?php
/**
 * Searches, filters, sorts and counts the posts of one query.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Search\Results;

use Flyleaf\Search\Criteria;
use Flyleaf\Search\Index;
use Flyleaf\Search\Matches;
use WP_Query;

use function Flyleaf\Book\Names\posts_named;
use function Flyleaf\Query\ratings_between;
use function Flyleaf\Query\without_restricted;
use function Flyleaf\Search\cached_counts;
use function Flyleaf\Search\cached_result;
use function Flyleaf\Search\Text\required_words;
use function Flyleaf\Search\Text\search_words;
use function Flyleaf\Shared\rank_terms;

/**
 * All pages of a query under a visitor's criteria. Each step is cached, since several blocks need it.
 */
final class Results {

	/**
	 * Above this many posts, counting takes longer than reading a transient.
	 */
	private const LARGE_LIST = 60;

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
		$scope    = Scope::of( $query );

		return $criteria && $scope ? new self( $query, $criteria, $scope ) : null;
	}

	/**
	 * The posts, in order.
	 *
	 * @return int[]
	 */
	public function ids(): array {
		return $this->cached_step( 'ids', fn() => sort_posts( $this->filtered(), $this->criteria, $this->matches() ) );
	}

	/**
	 * What was searched for instead of the text, if that found something.
	 */
	public function correction(): ?string {
		$correction = $this->matches()?->correction;

		return null !== $correction && $this->ids() ? $correction : null;
	}

	/**
	 * Whether the posts have only some of the words.
	 */
	public function is_partial(): bool {
		return $this->matches()?->is_partial && $this->ids();
	}

	/**
	 * How many posts there would be without some filters.
	 */
	public function count_without( string ...$filters ): int {
		return count( ( new self( $this->query, $this->criteria->without( ...$filters ), $this->scope ) )->filtered() );
	}

	/**
	 * How many posts each choice of rating would show, with the other filters as they are.
	 *
	 * @return array<int, int> By lowest rating, from 5 down to 1.
	 */
	public function rating_counts(): array {
		return $this->counts( 'ratings', fn() => count_ratings( $this->filtered( 'rating' ) ) );
	}

	/**
	 * How many posts each reading status would show, with the other filters as they are.
	 *
	 * @return array<int|string, int> By status. One with none may be left out.
	 */
	public function status_counts(): array {
		return $this->counts( 'statuses', fn() => count_groups( 'status', $this->filtered( 'status' ) ) );
	}

	/**
	 * How many posts each term of a taxonomy would show by itself, with the other filters as they are.
	 *
	 * @param string $taxonomy One of Criteria::TAXONOMIES.
	 * @return array<int, int> By term id, most posts first. Terms with none are left out.
	 */
	public function term_counts( string $taxonomy ): array {
		return $this->counts( $taxonomy, fn() => rank_terms( count_groups( $taxonomy, $this->filtered( $taxonomy ) ) ) );
	}

	/**
	 * The posts that pass the filters.
	 *
	 * @param string|null $except A filter to leave out: `rating`, `status` or a taxonomy.
	 * @return array<int, mixed> Post ids, as keys.
	 */
	private function filtered( ?string $except = null ): array {
		$posts = $this->cached_step( 'found', $this->found( ... ) );

		foreach ( array_intersect( $this->criteria->filters(), array( 'status', 'rating', ...Criteria::TAXONOMIES ) ) as $filter ) {
			if ( $posts && $filter !== $except ) {
				$posts = array_intersect_key( $posts, $this->cached_step( "with $filter", fn() => $this->passing( $filter ) ) );
			}
		}

		return $posts;
	}

	/**
	 * The posts in scope that have the text and pass the filters that have no counts. Those can narrow first.
	 *
	 * @return array<int, mixed> Post ids, as keys.
	 */
	private function found(): array {
		$among = $this->matches()?->scores;

		foreach ( array_intersect( $this->criteria->filters(), array( 'author', 'series', 'finished', 'stars' ) ) as $filter ) {
			$among = null === $among ? $this->passing( $filter ) : array_intersect_key( $this->passing( $filter ), $among );
		}

		$posts = $this->scope->posts( $among, $this->criteria->sort );

		// Listing a restricted review would reveal when it was read.
		return null === $this->criteria->finished ? $posts : without_restricted( $posts );
	}

	/**
	 * The published posts that pass one filter.
	 *
	 * @param string $filter One that is set.
	 * @return array<int, mixed> Post ids, as keys.
	 */
	private function passing( string $filter ): array {
		$criteria = $this->criteria;

		return match ( $filter ) {
			'author', 'series'   => array_flip( posts_named( $filter, (string) $criteria->$filter ) ),
			'status', 'finished' => posts_with( $filter, array( (string) $criteria->$filter ) ),
			'rating'             => posts_with( 'rating', ratings_between( (float) $criteria->rating, 5 ) ),
			'stars'              => posts_with( 'rating', ratings_between( (float) $criteria->stars, $criteria->stars + 0.75 ) ),
			'post_tag'           => posts_on_shelves( $criteria->terms[ $filter ] ),
			default              => posts_with( $filter, term_ids( $filter, $criteria->terms[ $filter ] ) ),
		};
	}

	/**
	 * Returns the posts that match the text, or null if there is no text.
	 */
	private function matches(): ?Matches {
		return match ( true ) {
			'' === $this->criteria->text   => null,
			$this->criteria->is_too_long() => find_matches( $this->criteria, $this->query ),
			default                        => $this->cached_step( 'matches', fn() => engine_matches( $this->criteria->text, $this->query ) ?? $this->own_matches() ),
		};
	}

	/**
	 * Returns the posts that have every word or, if none of those is in scope, the most words.
	 */
	private function own_matches(): Matches {
		$matches  = find_matches( $this->criteria, $this->query );
		$in_scope = fn( Matches $found ) => $this->scope->posts( $found->scores, $this->criteria->sort );
		if ( ! $this->criteria->allows_partial || $in_scope( $matches ) || count( required_words( search_words( $this->criteria->text ) ) ) < 2 ) {
			return $matches;
		}

		$partial = find_matches( $this->criteria, $this->query, true );

		return $partial->closest( $in_scope( $partial ) );
	}

	/**
	 * Caches a step that counts. Every visit to a large list needs the same counts, until the visitor narrows it.
	 *
	 * @template K of array-key
	 * @param callable(): array<K, int> $callback Counts.
	 * @return array<K, int>
	 */
	private function counts( string $step, callable $callback ): array {
		$is_shared = $this->criteria->is_empty() && $this->query->found_posts > self::LARGE_LIST;

		return $is_shared ? cached_counts( array( $step, $this->scope_sql() ), $callback ) : $this->cached_step( $step, $callback );
	}

	/**
	 * Caches one step.
	 *
	 * @template T
	 * @param callable(): T $callback Computes it.
	 * @return T
	 */
	private function cached_step( string $step, callable $callback ): mixed {
		return cached_result( array( $step, $this->scope_sql(), $this->criteria, uses_other_engine( $this->query ), Index\is_ready() ), $callback, $this->criteria->is_empty() );
	}

	/**
	 * The scope, for a cache key.
	 */
	private function scope_sql(): string {
		return $GLOBALS['wpdb']->remove_placeholder_escape( implode( ' ', get_object_vars( $this->scope ) ) );
	}
}

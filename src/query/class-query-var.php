<?php
/**
 * The theme's WP_Query variables.
 *
 * @package Flyleaf
 */

declare( strict_types=1 );

namespace Flyleaf\Query;

/**
 * A query carries its own settings in these variables, so one loop's never reach another. None can be set from a URL.
 *
 * A loop with its own query gets them from `query_loop_block_query_vars`: book filters at priority 10, the preset at 20,
 * the loop's settings at 25 and the visitor's criteria at 30. The main query gets them from `pre_get_posts`: the criteria
 * at 10, then the settings at 20. Filters on the SQL clauses apply them.
 */
final class Query_Var {

	/** Filters on the books, as a list of names and values for book_filter_sql(). Only public reviews pass any. */
	public const BOOK_FILTERS = 'flyleaf_book_filters';

	/** The name of an order for book_order_sql(). It comes before `orderby`. */
	public const BOOK_ORDER = 'flyleaf_book_order';

	/** The period that one of BOOK_FILTERS names, for a preset and for the order `finished`. */
	public const PERIOD = 'flyleaf_period';

	/** True keeps only the posts that the current user may read. */
	public const READABLE = 'flyleaf_readable';

	/** True sorts sticky posts first. Setting this, even to false, adds an ID tie-breaker. */
	public const STICKY_FIRST = 'flyleaf_sticky_first';

	/** The IDs of posts that earlier loops show. Unlike `post__not_in`, it works with `post__in`. */
	public const EXCLUDE = 'flyleaf_exclude';

	/** The loop's own offset, without the pages before this one. It is taken off the total. */
	public const OFFSET = 'flyleaf_offset';

	/** Main query only: the number of posts on the first page, and on each later page. */
	public const PAGE_SIZES = 'flyleaf_page_sizes';

	/** Main query only: EXCLUDE for each other loop, by `queryId`, as worked out before rendering. */
	public const PLANNED_EXCLUSIONS = 'flyleaf_planned';

	/** The visitor's search, filters and sort, as a Criteria object. The search feature sets this and the rest. */
	public const CRITERIA = 'flyleaf_criteria';

	/** True while the visitor searches or filters. It turns EXCLUDE off, so that a featured book can be found. */
	public const IS_NARROWED = 'flyleaf_is_narrowed';

	/** The IDs of the posts that the loop's offset skips. It replaces OFFSET while the visitor changes the list. */
	public const SKIPPED = 'flyleaf_skipped';

	/** The search text as typed. Core unslashes and decodes `s`, which is set too for search plugins. */
	public const SEARCH = 'flyleaf_search';

	/** True searches only titles and book fields. */
	public const NAMES_ONLY = 'flyleaf_names_only';

	/** Main query only: the text of `?s=`, which applies until the visitor types. */
	public const STARTING_SEARCH = 'flyleaf_starting_search';

	/** Set after a search: the corrected text, if a word was misspelt. */
	public const CORRECTION = 'flyleaf_correction';

	/** Set after a search: whether its posts have only some of the words. */
	public const IS_PARTIAL = 'flyleaf_is_partial';

	/** True asks only a search plugin. If none answers, no SQL runs. */
	public const ENGINE_ONLY = 'flyleaf_engine_only';

	/** Set after a search: whether a search plugin answered it. */
	public const ENGINE_ANSWERED = 'flyleaf_answered_elsewhere';
}

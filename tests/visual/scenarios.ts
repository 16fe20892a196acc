import { VARIATIONS } from '../e2e/support/variation';

export interface Scenario {
	/** Names its references. */
	label: string;
	path: string;
	/** Where a longer page is cut off, which keeps the references small. */
	height?: number;
	/** The HTTP status, if it is not 200. */
	status?: number;
	/** Text to type into the instant search box. */
	typed?: string;
	/** Text to type into the header's box. */
	suggested?: string;
	/** Whether the visitor's device is in dark mode. */
	dark?: boolean;
	/** Whether only `--full` takes it. */
	full?: boolean;
}

export const WIDTHS = { phone: 360, desktop: 1280 };
export const DEFAULT_HEIGHT = 800;

const REVIEW = '/the-hound-of-the-baskervilles/';

function patterns( label: string, names: string[], height = 2400 ): Scenario {
	return {
		label: `patterns-${ label }`,
		path: `${ REVIEW }?preview-patterns=${ names.join() }`,
		height,
	};
}

function parts( header: string, footer: string ): Scenario {
	return {
		label: `parts-${ header }`,
		path: `/?s=zzzzzz&header=${ header }&footer=${ footer }`,
		height: 2400,
	};
}

export const SCENARIOS: Scenario[] = [
	{ label: 'home', path: '/', height: 1400 },
	{ label: 'single', path: REVIEW, height: 2400 },
	{ label: 'single-essay', path: '/how-the-stars-work/' },
	{ label: 'single-audiobook', path: '/treasure-island/', height: 1200 },
	{ label: 'top-ten', path: '/ten-best-of-2025/', height: 1600 },
	{ label: 'wrap-up', path: '/january-2026-in-books/', height: 1600 },
	{ label: 'archive', path: '/category/mystery/' },
	{ label: 'book-author', path: '/book-author/jane-austen/' },
	{ label: 'book-series', path: '/book-series/sherlock-holmes/' },
	{ label: 'page', path: '/about/', height: 1600 },
	{ label: 'attachment', path: '/pride-and-prejudice/reading-notes/' },
	{ label: 'index', path: '/?preview-template=index' },
	{ label: '404', path: '/no-such-page/', status: 404 },
	{ label: 'search', path: '/?s=holmes' },
	{ label: 'search-empty', path: '/?s=zzzzzz' },
	{ label: 'search-instant', path: '/', typed: 'austen' },
	{ label: 'search-filtered', path: '/?s=germinal&query-author=Jane+Austen' },
	{ label: 'search-suggest', path: REVIEW, suggested: 'sherlock' },
	{ label: 'review-index', path: '/index/', height: 1000 },
	{ label: 'year-in-books', path: '/year-in-books/', height: 1600 },
	{ label: 'real-grid', path: '/2003/', height: 2400 },
	{ label: 'real-long-title', path: '/long-title/' },
	{ label: 'real-banner', path: '/with-banner/', height: 1000 },
	{ label: 'real-no-text', path: '/no-text/', height: 2400 },
	{ label: 'real-sidebar', path: '/sidebar/', height: 1200 },
	{ label: 'author-box', path: '/plain-post/?biography=1' },
	parts( 'hidden-header', 'hidden-footer' ),
	parts( 'header-band', 'footer-newsletter' ),
	parts( 'header-title-page', 'footer-colophon' ),
	patterns( 'cards', [
		'card-hero',
		'card-compact',
		'card-details',
		'card-get-this-book',
	] ),
	patterns( 'text', [ 'text-quotation', 'text-spoiler', 'text-verdict' ] ),
	patterns( 'shelves', [ 'query-bookshelf', 'query-five-star-picks' ], 1200 ),
	patterns( 'ranked', [ 'query-best-of-year' ], 800 ),
	patterns( 'list', [ 'query-list-reviews' ], 800 ),
	patterns( 'magazine', [ 'page-magazine-home' ], 1200 ),
	...VARIATIONS.map( ( name ) => ( {
		label: `variation-${ name }`,
		path: `/?preview-variation=${ name }`,
		full: true,
	} ) ),
	{
		label: 'dark-mode',
		path: `${ REVIEW }?preview-variation=light-and-dark`,
		height: 1400,
		dark: true,
		full: true,
	},
];

/** Small changes that site.php can make, each with the scenario that must notice it. */
export const FAULTS = [
	{ name: 'card-padding', label: 'single' },
	{ name: 'star-colour', label: 'home' },
];

import apiFetch from '@wordpress/api-fetch';
import { Button, SlotFillProvider } from '@wordpress/components';
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { PluginArea } from '@wordpress/plugins';

import { HeaderButtons, PLUGIN_SCOPE } from '../extensions';
import { settings } from '../settings';
import './dataviews.css';
import { ReviewList } from './list/review-list';
import { recordFailures } from './list/use-reviews';
import { NextStepsButton } from './next-steps';
import { Notices, Snackbars } from './notices';
import { TermsContext, useLiveTerms } from './use-terms';
import { useView } from './views/use-view';
import { ViewBar } from './views/view-bar';

function Library() {
	const views = useView();
	const terms = useLiveTerms();

	return (
		<SlotFillProvider>
			<TermsContext.Provider value={ terms }>
				<div className="flyleaf-library__header">
					<div className="flyleaf-library__title">
						<h1>{ __( 'Library', 'flyleaf' ) }</h1>
						<NextStepsButton />
					</div>
					<HeaderButtons.Slot />
					{ settings.capabilities.createPosts && (
						<Button
							size="compact"
							variant="primary"
							href={ settings.urls.newReview }
						>
							{ __( 'Write a review', 'flyleaf' ) }
						</Button>
					) }
				</div>
				<Notices />
				<div className="flyleaf-library__panel">
					<ViewBar { ...views } />
					<ReviewList { ...views } />
				</div>
				<Snackbars />
				<PluginArea scope={ PLUGIN_SCOPE } />
			</TermsContext.Provider>
		</SlotFillProvider>
	);
}

apiFetch.use( recordFailures );

// Waits for other scripts to add their filters and fills.
domReady( () => {
	const root = document.getElementById( 'flyleaf-library' );
	if ( root ) {
		createRoot( root ).render( <Library /> );
	}
} );

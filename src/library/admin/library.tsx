import { Button, SlotFillProvider } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { PluginArea } from '@wordpress/plugins';

import { HeaderButtons, PLUGIN_SCOPE } from '../extensions';
import { settings } from '../settings';
import { ReviewList } from './list/review-list';
import { NextStepsButton } from './next-steps';
import { Notices, Snackbars } from './notices';
import { TermsContext, useLiveTerms } from './use-terms';
import { useView } from './views/use-view';
import { ViewBar } from './views/view-bar';

export function Library() {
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

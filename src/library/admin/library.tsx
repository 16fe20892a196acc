import { Button, SlotFillProvider } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { PluginArea } from '@wordpress/plugins';

import { HeaderButtons, PLUGIN_SCOPE } from '../extensions';
import { settings } from '../settings';
import { ReviewList } from './list/review-list';
import { Notices, Snackbars } from './notices';
import { useView } from './views/use-view';
import { ViewBar } from './views/view-bar';

export function Library() {
	const views = useView();

	return (
		<SlotFillProvider>
			<div className="flyleaf-library__header">
				<h1>{ __( 'Library', 'flyleaf' ) }</h1>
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
		</SlotFillProvider>
	);
}

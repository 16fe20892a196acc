import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { settings } from '../actions/settings';
import { readParam, writeParam } from './address';
import { ImportDialog } from './import';
import { ReviewList } from './list/review-list';
import { Notices, Snackbars } from './notices';
import { useView } from './views/use-view';
import { ViewBar } from './views/view-bar';

export function Library() {
	const { createPosts } = settings.capabilities;
	const views = useView();
	const [ isImporting, setIsImporting ] = useState(
		createPosts && readParam( 'import' ) === '1'
	);
	const openImport = () => setIsImporting( true );

	function closeImport() {
		setIsImporting( false );
		writeParam( 'import', null );
	}

	return (
		<>
			<div className="flyleaf-library__header">
				<h1>{ __( 'Library', 'flyleaf' ) }</h1>
				{ createPosts && (
					<Button
						size="compact"
						variant="secondary"
						onClick={ openImport }
					>
						{ __( 'Import', 'flyleaf' ) }
					</Button>
				) }
				<Button
					size="compact"
					variant="secondary"
					href={ settings.exportUrl }
				>
					{ __( 'Export', 'flyleaf' ) }
				</Button>
				{ createPosts && (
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
				<ReviewList { ...views } onImport={ openImport } />
			</div>
			<Snackbars />
			{ isImporting && <ImportDialog onClose={ closeImport } /> }
		</>
	);
}

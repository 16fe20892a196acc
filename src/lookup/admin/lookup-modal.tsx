import { Flex, ProgressBar } from '@wordpress/components';
import type { RenderModalProps } from '@wordpress/dataviews/wp';
import { __, _n, sprintf } from '@wordpress/i18n';

import { StepButton } from '../../library/dialog/step';
import { useBatch } from '../../library/dialog/use-batch';
import type { Review } from '../../library/review';
import { lookUpDetails } from './actions';

// Asks for confirmation before sending ISBNs, then shows progress.
export function LookupModal( {
	items,
	closeModal,
}: RenderModalProps< Review > ) {
	const batch = useBatch();
	const done = batch.progress?.done;
	const isRunning = done !== undefined;

	async function start() {
		const options = batch.start();
		await lookUpDetails( { reviews: items, ...options } );
		// If this dialog has already closed, `closeModal` could close a different one.
		if ( ! options.signal.aborted ) {
			closeModal?.();
		}
	}

	return (
		<Flex direction="column" gap={ 4 } expanded={ false }>
			<div>
				{ sprintf(
					/* translators: %d: A number of reviews. */
					_n(
						'This sends the ISBN of %d review, and your site’s address, to Open Library (openlibrary.org).',
						'This sends the ISBNs of %d reviews, and your site’s address, to Open Library (openlibrary.org).',
						items.length,
						'flyleaf'
					),
					items.length
				) }
			</div>
			<div>
				{ __(
					'Only empty fields are filled. Covers are linked, so your readers’ browsers load them from Open Library.',
					'flyleaf'
				) }
			</div>
			<Flex justify="flex-start" gap={ 4 }>
				{ isRunning && (
					<ProgressBar
						value={
							done ? ( 100 * done ) / items.length : undefined
						}
						aria-label={ __( 'Looking up details', 'flyleaf' ) }
					/>
				) }
				<span role="status">
					{ isRunning &&
						sprintf(
							/* translators: 1: How many reviews are done. 2: How many there are. */
							__( '%1$d of %2$d looked up', 'flyleaf' ),
							done,
							items.length
						) }
				</span>
			</Flex>
			<Flex justify="flex-end">
				<StepButton variant="tertiary" onClick={ closeModal }>
					{ isRunning
						? __( 'Stop', 'flyleaf' )
						: __( 'Cancel', 'flyleaf' ) }
				</StepButton>
				<StepButton
					variant="primary"
					isBusy={ isRunning }
					disabled={ isRunning }
					onClick={ start }
				>
					{ __( 'Look up', 'flyleaf' ) }
				</StepButton>
			</Flex>
		</Flex>
	);
}

import { speak } from '@wordpress/a11y';
import { Button, ProgressBar } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import type { Progress } from '../../actions/import';
import { Step } from './step';

export function Waiting( { title }: { title: string } ) {
	return (
		<Step title={ title }>
			<ProgressBar className="flyleaf-import__bar" aria-label={ title } />
		</Step>
	);
}

interface Props extends Progress {
	total: number;
	cancel: () => void;
}

export function Sending( { done, total, isWaiting, cancel }: Props ) {
	const [ isStopping, setIsStopping ] = useState( false );
	const percent = Math.floor( ( done / total ) * 100 );

	// Announcing every batch would drown out everything else.
	const milestone = percent - ( percent % 25 );
	useEffect( () => {
		if ( milestone > 0 && milestone < 100 ) {
			/* translators: %d: A percentage. */
			speak( sprintf( __( '%d%% imported', 'flyleaf' ), milestone ) );
		}
	}, [ milestone ] );

	return (
		<Step
			title={ __( 'Importing…', 'flyleaf' ) }
			footer={
				<Button
					__next40pxDefaultSize
					variant="secondary"
					isBusy={ isStopping }
					disabled={ isStopping }
					accessibleWhenDisabled
					onClick={ () => {
						setIsStopping( true );
						cancel();
					} }
				>
					{ isStopping
						? __( 'Stopping…', 'flyleaf' )
						: __( 'Cancel', 'flyleaf' ) }
				</Button>
			}
		>
			<ProgressBar
				className="flyleaf-import__bar"
				aria-label={ __( 'Import progress', 'flyleaf' ) }
				value={ percent }
			/>
			<p>
				{ sprintf(
					/* translators: 1: The number of books imported so far. 2: The number to import. */
					__(
						'%1$s of %2$s. Keep this tab open until it ends.',
						'flyleaf'
					),
					formatNumber( done ),
					formatNumber( total )
				) }
			</p>
			<p role="status">
				{ isWaiting &&
					__(
						'Another import is running. This one waits its turn.',
						'flyleaf'
					) }
			</p>
		</Step>
	);
}

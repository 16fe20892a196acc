/**
 * The next step that looks up the whole library, and its dialog.
 */
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { NextStep } from '../../../library/dialog/next-step';
import { useFetched } from '../../../library/dialog/use-fetched';
import { NextStepItems } from '../../../library/extensions';
import type { NextStepsProps } from '../../../library/extensions';
import { fetchQueues } from '../../api';
import { CoversDialog } from './dialog';
import { describeQueues } from './queues';

export function Covers() {
	const [ isOpen, setIsOpen ] = useState( false );

	function item( { onLeave, except }: NextStepsProps ) {
		const open = () => {
			onLeave();
			setIsOpen( true );
		};
		return except !== 'covers' && <CoversStep onOpen={ open } />;
	}

	return (
		<>
			<NextStepItems.Fill>
				{ ( props ) => item( props as NextStepsProps ) }
			</NextStepItems.Fill>
			{ isOpen && <CoversDialog onClose={ () => setIsOpen( false ) } /> }
		</>
	);
}

function CoversStep( { onOpen }: { onOpen: () => void } ) {
	const { data } = useFetched( fetchQueues );
	const left = data
		? Object.values( describeQueues( data ) ).filter( Boolean ).join( ' ' )
		: __( 'Looks up your books at Open Library.', 'flyleaf' );

	return (
		<NextStep
			title={ __( 'Get covers and details', 'flyleaf' ) }
			text={ left || __( 'Nothing is left to look up.', 'flyleaf' ) }
			button={
				!! left && {
					children: __( 'Get covers', 'flyleaf' ),
					onClick: onOpen,
				}
			}
		/>
	);
}

/**
 * What to do once the books are in: the fill of the `NextSteps` slot, and the button that shows it later.
 */
import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { Dialog } from '../../dialog/dialog';
import { NextStepItems, NextSteps } from '../../extensions';
import type { NextStepsProps } from '../../extensions';
import { settings } from '../../settings';
import { ShelvesDialog } from '../shelves/dialog';
import { PagesStep } from './pages-step';
import { ShelvesStep } from './shelves-step';

export function NextStepsButton() {
	const [ open, setOpen ] = useState< 'steps' | { undoId?: string } >();
	const close = () => setOpen( undefined );
	const title = __( 'Next steps', 'flyleaf' );
	const { sortShelves, addPages } = settings.capabilities;

	const list = ( { onLeave, except }: NextStepsProps ) => (
		<ul className="flyleaf-next-steps__list">
			<NextStepItems.Slot fillProps={ { onLeave, except } } />
			{ sortShelves && except !== 'shelves' && (
				<ShelvesStep
					onOpen={ ( undoId ) => {
						onLeave();
						setOpen( { undoId } );
					} }
				/>
			) }
			{ addPages && <PagesStep /> }
		</ul>
	);

	return (
		<>
			<Button
				size="compact"
				variant="tertiary"
				aria-haspopup="dialog"
				onClick={ () => setOpen( 'steps' ) }
			>
				{ title }
			</Button>
			<NextSteps.Fill>
				{ ( props ) => (
					<div className="flyleaf-next-steps">
						<h3>{ title }</h3>
						{ list( props as NextStepsProps ) }
					</div>
				) }
			</NextSteps.Fill>
			{ open === 'steps' && (
				<Dialog title={ title } isWriting={ false } onClose={ close }>
					{ list( { onLeave: close } ) }
				</Dialog>
			) }
			{ typeof open === 'object' && (
				<ShelvesDialog { ...open } onClose={ close } />
			) }
		</>
	);
}

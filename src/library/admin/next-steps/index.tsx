/**
 * What to do once the books are in: the fill of the `NextSteps` slot, and the button that shows it later.
 */
import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Dialog } from '../../dialog/dialog';
import { NextStep } from '../../dialog/next-step';
import { NextStepItems, NextSteps } from '../../extensions';
import type { NextStepsProps } from '../../extensions';
import { settings } from '../../settings';
import { ShelvesDialog } from '../shelves/dialog';
import { useTerms } from '../use-terms';
import { PagesStep } from './pages-step';

export function NextStepsButton() {
	const [ open, setOpen ] = useState< 'steps' | 'shelves' >();
	const close = () => setOpen( undefined );
	const title = __( 'Next steps', 'flyleaf' );

	const list = ( props: NextStepsProps ) => (
		<StepList { ...props } onSortShelves={ () => setOpen( 'shelves' ) } />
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
			{ open === 'shelves' && <ShelvesDialog onClose={ close } /> }
		</>
	);
}

function StepList( props: NextStepsProps & { onSortShelves: () => void } ) {
	const { onLeave, except, onSortShelves } = props;
	const { sortShelves, addPages } = settings.capabilities;
	const shelves = useTerms()?.post_tag.length;

	return (
		<ul className="flyleaf-next-steps__list">
			<NextStepItems.Slot fillProps={ { onLeave, except } } />
			{ sortShelves && except !== 'shelves' && (
				<NextStep
					title={ __( 'Sort shelves into genres', 'flyleaf' ) }
					text={ describeShelves( shelves ) }
					button={
						shelves !== 0 && {
							children: __( 'Sort shelves', 'flyleaf' ),
							onClick() {
								onLeave();
								onSortShelves();
							},
						}
					}
				/>
			) }
			{ addPages && <PagesStep /> }
		</ul>
	);
}

function describeShelves( count?: number ) {
	if ( count === 0 ) {
		return __(
			'Your reviews are on no shelves. Tick some in the Library and choose “Set genres” instead.',
			'flyleaf'
		);
	}
	return (
		count &&
		sprintf(
			/* translators: %s: A number of shelves. */
			_n(
				'You have %s shelf. Make it a genre, or give it a readable name.',
				'You have %s shelves. Choose which are genres, and give the rest readable names.',
				count,
				'flyleaf'
			),
			formatNumber( count )
		)
	);
}

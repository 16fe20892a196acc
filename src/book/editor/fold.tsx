import { Icon } from '@wordpress/components';
import { chevronDown, chevronUp } from '@wordpress/icons';
import type { ReactNode } from 'react';

interface Props {
	label: string;
	isOpen: boolean;
	onToggle: ( isOpen: boolean ) => void;
	children: ReactNode;
}

// A part of the form that folds away. Its content stays mounted, so a look-up carries on inside it.
export function Fold( { label, isOpen, onToggle, children }: Props ) {
	return (
		<div className="flyleaf-fold">
			<button
				type="button"
				className="flyleaf-fold__toggle"
				aria-expanded={ isOpen }
				onClick={ () => onToggle( ! isOpen ) }
			>
				{ label }
				<Icon icon={ isOpen ? chevronUp : chevronDown } size={ 20 } />
			</button>
			<div
				className="flyleaf-fold__content"
				hidden={ ! isOpen }
				// A fold that opened by itself must not close under someone who is typing in it.
				onFocus={ () => onToggle( true ) }
			>
				{ children }
			</div>
		</div>
	);
}

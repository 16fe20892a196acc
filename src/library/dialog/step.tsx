import { Button } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentProps, ReactNode } from 'react';

interface Props {
	title: string;
	children?: ReactNode;
	footer?: ReactNode;
}

// Focuses its heading, because the control that opened the step has unmounted.
export function Step( { title, children, footer }: Props ) {
	const headingRef = useRef< HTMLHeadingElement >( null );
	useEffect( () => headingRef.current?.focus(), [] );

	return (
		<div className="flyleaf-dialog__step">
			<h2 ref={ headingRef } tabIndex={ -1 }>
				{ title }
			</h2>
			{ children }
			{ footer && (
				<div className="flyleaf-dialog__footer">{ footer }</div>
			) }
		</div>
	);
}

export function StepButton( props: ComponentProps< typeof Button > ) {
	return <Button __next40pxDefaultSize accessibleWhenDisabled { ...props } />;
}

export function BackButton( { onClick }: { onClick: () => void } ) {
	return (
		<StepButton variant="tertiary" onClick={ onClick }>
			{ __( 'Back', 'flyleaf' ) }
		</StepButton>
	);
}

export function DoneButton( props: {
	onClick: () => void;
	isPrimary?: boolean;
} ) {
	const { onClick, isPrimary = true } = props;

	return (
		<StepButton
			variant={ isPrimary ? 'primary' : 'secondary' }
			onClick={ onClick }
		>
			{ __( 'Done', 'flyleaf' ) }
		</StepButton>
	);
}
